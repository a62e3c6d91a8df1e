/**
 * Internal. What the columns and cells of users' files mean.
 *
 * <p>One reader, {@code Sheet}, serves results, limits, groups, definitions and quality-control data: it finds the
 * header among the ways to read a file, and maps each {@code Field} to a column by the names in {@code headers.txt}.
 * {@code Notation} settles the decimal mark and the order of dates from the file itself. {@code Cells} reads one row
 * and gathers its problems. {@link org.limen.input.Inputs} is the way in.
 */
@NullMarked
package org.limen.input;

import org.jspecify.annotations.NullMarked;
