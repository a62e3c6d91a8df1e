/**
 * Turns a sample's rows into the facts that the rules see.
 *
 * <p>{@link org.limen.engine.prepare.SamplePreparer} leads. {@code UncertaintySelector} gives each row its U and
 * {@code RecoveryCorrector} its correction, {@code SumCalculator} forms the sums of residue definitions,
 * {@code LimitResolver} chooses each limit, and {@code ResultFacts} sets the result against it.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.engine.prepare;

import org.jspecify.annotations.NullMarked;
