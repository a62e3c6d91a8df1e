/**
 * Internal. What the law says about an analyte in a commodity.
 *
 * <p>A {@link org.limen.limits.LimitTable} holds dated entries and finds the most specific one, climbing the groups of
 * {@link org.limen.limits.Commodities}. Its answer, a {@link org.limen.limits.Limit}, keeps "the law sets none" apart
 * from "not known", because only the first may take a pack's default limit. {@link org.limen.limits.Definitions} says
 * which analytes add up to one residue.
 */
@NullMarked
package org.limen.limits;

import org.jspecify.annotations.NullMarked;
