/**
 * Reads users' files into the values of the domain.
 *
 * <p>A table passes through {@code files}, {@code formats}, {@code header} and {@code rows}, and then to the package
 * for its kind: {@code results}, {@code limits} or {@code methods}. {@code loading} is the way in.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input;
