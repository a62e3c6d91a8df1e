/**
 * Holds a policy pack as data: its layers, parameters, messages and the text of its rules.
 *
 * <p>A {@link org.limen.policy.PackLocator} finds a pack's folder and those that it extends, each a
 * {@link org.limen.policy.PackSource}. A {@link org.limen.policy.Pack} is all of them merged.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.policy;

import org.jspecify.annotations.NullMarked;
