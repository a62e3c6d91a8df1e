/**
 * Writes JSON and JSON Lines.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.output.report.json;
