/**
 * Sampling plans: how many samples a lot needs, and the chance that a lot of given quality is accepted.
 *
 * <p>{@link org.limen.sampling.Attributes}, {@link org.limen.sampling.Variables}, {@link org.limen.sampling.Bulk} and
 * {@link org.limen.sampling.Detection} each give a {@link org.limen.sampling.Design}. Whether a lot meets its plan is
 * decided by the rules, not here.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.sampling;

import org.jspecify.annotations.NullMarked;
