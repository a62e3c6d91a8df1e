/**
 * Finds a table's header, and says which column holds which field.
 *
 * <p>One reader serves results, limits, groups, definitions and quality-control data.
 * {@link org.limen.load.table.HeaderSearch} finds the header among the ways to read a file, by the names in
 * {@code headers.txt}, and opens a {@link org.limen.load.table.MappedTable}. {@code Notation} settles the decimal mark
 * and the order of dates from the file itself. {@link org.limen.load.table.RowCells} reads one row and gathers its
 * problems.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.load.table;

import org.jspecify.annotations.NullMarked;
