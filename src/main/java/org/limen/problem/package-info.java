/**
 * How Limen speaks, and how bad input is reported.
 *
 * <p>A problem, a note, a doubt or a step is a {@link org.limen.problem.Message}: a key with arguments. {@link
 * org.limen.problem.Phrases} adds its words and its cure where it is shown.
 *
 * <p>Code that cannot use a value throws {@link org.limen.problem.BadValueException}. The reader that knows where the
 * value stood turns that into a {@link org.limen.problem.Problem}. A problem that stops the whole job travels in a
 * {@link org.limen.problem.ProblemException}.
 */
@org.jspecify.annotations.NullMarked
package org.limen.problem;
