/**
 * Writes decisions as rows: CSV, workbooks and SSD2.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.output.report.table;
