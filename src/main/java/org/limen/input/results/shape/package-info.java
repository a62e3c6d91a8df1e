/**
 * Brings each shape in which laboratories lay out results to one row for each result.
 *
 * <p>A new shape implements {@link org.limen.input.results.shape.TableShape} and joins the list in
 * {@link org.limen.input.results.shape.Shapes}. Each shape takes what the one before it left, so they combine: a second
 * batch may follow a wide table.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.results.shape;
