/**
 * Brings each shape in which laboratories lay out results to one row for each result.
 *
 * <p>A new shape implements {@link org.limen.load.results.shape.TableShape} and joins the list there.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.load.results.shape;

import org.jspecify.annotations.NullMarked;
