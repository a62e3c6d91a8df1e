/**
 * Turns rows into the facts that the rules see, and raises a doubt wherever they can be read in two ways.
 *
 * <p>{@link org.limen.engine.prepare.GroupPreparer} sorts rows into lots and samples, and {@code SamplePreparer} leads
 * from there. {@code SampleIdentifier} resolves analytes, commodities and dates, {@code UncertaintySelector} gives each
 * row its U and {@code RecoveryCorrector} its correction, {@code SampleSums} ties parts to sums, {@code LimitResolver}
 * chooses each limit, and {@code ResultFacts} sets the result against it.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.engine.prepare;

import org.jspecify.annotations.NullMarked;
