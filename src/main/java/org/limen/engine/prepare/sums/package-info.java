/**
 * Ties a sample's parts to their sums, computes those that are not reported, and checks those that are.
 * {@link org.limen.engine.prepare.sums.SampleSums} leads.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.prepare.sums;
