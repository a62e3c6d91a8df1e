/**
 * Says what a column may mean. A {@link org.limen.input.columns.TableKind} has {@link org.limen.input.columns.Field}s,
 * which are known by the names in {@code headers.txt}. {@link org.limen.input.columns.HeaderSigns} says what any other
 * header suggests.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.columns;
