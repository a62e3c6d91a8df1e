/**
 * Finds a table's header, and says which column holds which field.
 *
 * <p>{@link org.limen.input.header.HeaderSearch} finds it among the ways to read a file,
 * {@link org.limen.input.header.ColumnMap} maps it, and {@link org.limen.input.header.HeaderCheck} refuses one that
 * cannot serve.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.header;
