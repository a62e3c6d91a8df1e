/**
 * Says what the law allows of an analyte in a commodity.
 *
 * <p>A {@link org.limen.domain.limits.LimitTable} holds dated entries and finds the most specific one, climbing the
 * commodity's groups. Its answer, a {@link org.limen.domain.limits.Limit}, keeps "the law sets none" apart from "not
 * known", because only the first may take a pack's default limit. {@link org.limen.domain.limits.Definitions} says
 * which analytes add up to one residue.
 */
@org.jspecify.annotations.NullMarked
package org.limen.domain.limits;
