/** Writes decisions, estimates, plans and comparisons for a terminal. */
@org.jspecify.annotations.NullMarked
package org.limen.output.report.text;
