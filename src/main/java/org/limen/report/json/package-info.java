/**
 * Writes JSON and JSON Lines.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.report.json;

import org.jspecify.annotations.NullMarked;
