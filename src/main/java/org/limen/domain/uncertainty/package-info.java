/**
 * The procedures of Codex CXG 59-2006 and of the 2018 draft revision of CXG 54-2004 for estimating measurement
 * uncertainty.
 *
 * <p>Every procedure gives an {@link org.limen.domain.uncertainty.Estimate}: a {@link
 * org.limen.domain.uncertainty.Budget} of components, the figures that an assessor would recheck, and warnings. {@link
 * org.limen.domain.uncertainty.Annex} has the procedures of CXG 59; {@link org.limen.domain.uncertainty.Precision} and
 * {@link org.limen.domain.uncertainty.Validation} have those of the draft. {@link org.limen.domain.uncertainty.Methods}
 * finds the estimate for a result. Relative figures are fractions throughout.
 */
@org.jspecify.annotations.NullMarked
package org.limen.domain.uncertainty;
