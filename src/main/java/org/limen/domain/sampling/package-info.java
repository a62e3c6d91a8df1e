/**
 * Sampling plans: how many samples a lot needs, and the chance that a lot of given quality is accepted.
 *
 * <p>{@link org.limen.domain.sampling.Attributes}, {@link org.limen.domain.sampling.Variables}, {@link
 * org.limen.domain.sampling.Bulk} and {@link org.limen.domain.sampling.Detection} each give a {@link
 * org.limen.domain.sampling.Design}. Whether a lot meets its plan is decided by the rules, not here.
 */
@org.jspecify.annotations.NullMarked
package org.limen.domain.sampling;
