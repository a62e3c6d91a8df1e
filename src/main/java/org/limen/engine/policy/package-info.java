/**
 * Holds a policy pack as data: its layers, parameters, messages and the text of its rules.
 *
 * <p>A {@link org.limen.engine.policy.PackLocator} finds a pack's folder and those that it extends, each a
 * {@link org.limen.engine.policy.PackSource}. A {@link org.limen.engine.policy.Pack} is all of them merged.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.policy;
