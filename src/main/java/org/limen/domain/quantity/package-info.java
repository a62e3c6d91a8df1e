/**
 * Exact decimals with units.
 *
 * <p>A {@link org.limen.domain.quantity.Quantity} keeps its written digits through every change of {@link
 * org.limen.domain.quantity.Unit}. A {@link org.limen.domain.quantity.Percent} is its own type, so 1.2 % and 0.012
 * cannot be confused. {@link org.limen.domain.quantity.Decimals#of(double)} is the one place where a statistic becomes
 * a decimal, and {@link org.limen.domain.quantity.Interval} holds x ± U and rounds it for a statement.
 */
@org.jspecify.annotations.NullMarked
package org.limen.domain.quantity;
