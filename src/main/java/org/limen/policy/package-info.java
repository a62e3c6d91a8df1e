/**
 * Internal. Loads, compiles and runs policy packs; the only user of Drools.
 *
 * <p>A {@link org.limen.policy.Library} finds a pack's folder and those that it extends, each a
 * {@link org.limen.policy.Layer}. A {@link org.limen.policy.Pack} is their merged text and data, and a
 * {@link org.limen.policy.Policy} is a pack compiled. A {@link org.limen.policy.Session} takes the facts of one sample
 * or lot and collects the {@link org.limen.policy.Findings}, each with the rule that made it.
 */
@NullMarked
package org.limen.policy;

import org.jspecify.annotations.NullMarked;
