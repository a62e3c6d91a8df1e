/**
 * Parses what people type into a cell: numbers, dates, units and results such as {@code <0.01}.
 *
 * <p>The words that stand in cells are kept in {@code words.txt}.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.cells;
