/**
 * Gives a row its U and its correction for recovery, and averages replicates. What comes out is a
 * {@link org.limen.engine.prepare.measurement.CorrectedResult}.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.prepare.measurement;
