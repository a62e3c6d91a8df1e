/** Writes decisions as rows: CSV, workbooks and SSD2. */
@org.jspecify.annotations.NullMarked
package org.limen.output.report.table;
