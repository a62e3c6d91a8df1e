/**
 * Internal. From a sample's rows to its decision, with no input, output or clock.
 *
 * <p>{@link org.limen.engine.Decider} leads. {@code Measurer} gives each row its U and its correction for recovery,
 * {@code Sums} adds up residue definitions, {@code Framer} sets each against its limit as a fact, and {@code Pool} does
 * the same for a lot's mean. The rules then fire, and {@code Minutes} checks and words what they found. Nothing here
 * picks a situation, a verdict or an action.
 */
@NullMarked
package org.limen.engine;

import org.jspecify.annotations.NullMarked;
