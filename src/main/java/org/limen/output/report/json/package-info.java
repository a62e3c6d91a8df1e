/**
 * Writes JSON and JSON Lines.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.output.report.json;

import org.jspecify.annotations.NullMarked;
