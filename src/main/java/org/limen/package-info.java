/**
 * Limen as a library. {@link org.limen.Limen} decides results; the answers are the records of
 * {@link org.limen.decision}, and bad input is a {@link org.limen.problem.Problem}. With {@link org.limen.facts}, which
 * rules are written against, that is the whole public interface. Every other package is internal and may change.
 */
@org.jspecify.annotations.NullMarked
package org.limen;
