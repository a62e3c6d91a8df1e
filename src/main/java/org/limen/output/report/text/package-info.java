/**
 * Writes decisions, estimates, plans and comparisons for a terminal.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.output.report.text;

import org.jspecify.annotations.NullMarked;
