/**
 * Compiles and runs a pack's rules; the only code that knows Drools.
 *
 * <p>A {@link org.limen.engine.policy.drools.Policy} is a pack compiled. A {@link
 * org.limen.engine.policy.drools.RuleSession} takes the facts of one sample or lot and collects the findings, each with
 * the rule that made it.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.policy.drools;
