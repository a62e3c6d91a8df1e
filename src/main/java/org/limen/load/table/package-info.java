/**
 * Finds a table's header, says which column holds which field, and accounts for all the others.
 *
 * <p>One reader serves results, limits, groups, definitions and quality-control data.
 * {@link org.limen.load.table.HeaderSearch} finds the header among the ways to read a file, by the names in
 * {@code headers.txt} or a {@link org.limen.load.table.Layout}, and {@link org.limen.load.table.HeaderCheck} opens it
 * as a {@link org.limen.load.table.MappedTable}. {@code Notation} settles the decimal mark and the order of dates from
 * the file itself. {@link org.limen.load.table.RowCells} reads one row and gathers its problems, and
 * {@link org.limen.load.table.ColumnAccount} keeps each column's role.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.load.table;

import org.jspecify.annotations.NullMarked;
