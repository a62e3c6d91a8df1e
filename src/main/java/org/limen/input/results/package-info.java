/**
 * Reads a file of results, row by row, into the input model.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.input.results;

import org.jspecify.annotations.NullMarked;
