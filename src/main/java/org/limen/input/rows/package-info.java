/**
 * Reads the rows below a header, for every kind of table.
 *
 * <p>A {@link org.limen.input.rows.MappedTable} passes over notes and totals, and settles the decimal mark and the
 * order of dates from the file itself. {@link org.limen.input.rows.RowCells} reads one row and gathers its problems,
 * and {@link org.limen.input.rows.ColumnAccount} keeps each column's role.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.rows;
