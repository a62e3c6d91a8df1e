/**
 * Reads a file of results, row by row, into the input model.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.results;
