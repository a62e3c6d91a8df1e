/**
 * Brings together the rows of each sample or lot, in a file of any size.
 *
 * <p>{@link org.limen.engine.grouping.RowGroups} streams a file whose samples and lots stand together. If one turns up
 * again later, it starts over and sorts the rows on disk.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.grouping;
