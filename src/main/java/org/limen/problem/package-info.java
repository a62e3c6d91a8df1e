/**
 * How bad input is reported.
 *
 * <p>Code that cannot use a value throws {@link org.limen.problem.BadValueException}, which says what is wrong and how
 * to cure it. The reader that knows where the value stood turns that into a {@link org.limen.problem.Problem}. A
 * problem that stops the whole job travels in a {@link org.limen.problem.ProblemException}.
 */
@NullMarked
package org.limen.problem;

import org.jspecify.annotations.NullMarked;
