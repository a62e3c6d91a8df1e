/** Reads a file of results, row by row, into the input model. */
@org.jspecify.annotations.NullMarked
package org.limen.input.results;
