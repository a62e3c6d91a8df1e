/** Writes JSON and JSON Lines. */
@org.jspecify.annotations.NullMarked
package org.limen.output.report.json;
