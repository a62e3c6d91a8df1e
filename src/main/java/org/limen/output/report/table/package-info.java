/**
 * Writes decisions as rows: CSV, workbooks and SSD2.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.output.report.table;

import org.jspecify.annotations.NullMarked;
