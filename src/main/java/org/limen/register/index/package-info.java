/**
 * What is derived from the chain of records: consignments, their stories, searches and totals. Nothing here is hashed;
 * all of it can be made again from the chain, and verifying a register does so to compare.
 *
 * <p>{@link org.limen.register.index.IndexWriter} follows each new record. {@link org.limen.register.index.Stories}
 * reads one consignment, and {@link org.limen.register.index.ConsignmentSearch} many.
 */
@org.jspecify.annotations.NullMarked
package org.limen.register.index;
