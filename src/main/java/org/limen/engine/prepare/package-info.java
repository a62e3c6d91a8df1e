/**
 * Turns rows into the facts that the rules see, and raises a doubt wherever they can be read in two ways.
 *
 * <p>{@link org.limen.engine.prepare.GroupPreparer} sorts rows into lots and samples, and
 * {@link org.limen.engine.prepare.SamplePreparer} leads from there: it resolves names and dates, and goes on to {@code
 * measurement}, {@code sums} and {@code limits}. {@code ResultFacts} then sets each result against its limit.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine.prepare;
