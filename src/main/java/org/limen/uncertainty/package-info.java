/**
 * The procedures of Codex CXG 59-2006 and of the 2018 draft revision of CXG 54-2004 for estimating measurement
 * uncertainty.
 *
 * <p>Every procedure gives an {@link org.limen.uncertainty.Estimate}: a {@link org.limen.uncertainty.Budget} of
 * components, the figures that an assessor would recheck, and warnings. {@link org.limen.uncertainty.Annex} has the
 * procedures of CXG 59; {@link org.limen.uncertainty.Precision} and {@link org.limen.uncertainty.Validation} have those
 * of the draft. {@link org.limen.uncertainty.Methods} finds the estimate for a result. Relative figures are fractions
 * throughout.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.uncertainty;

import org.jspecify.annotations.NullMarked;
