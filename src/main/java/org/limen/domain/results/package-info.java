/**
 * Holds a laboratory's rows as the engine takes them, so that a loader needs no engine.
 *
 * <p>A {@link org.limen.domain.results.SubmittedRow} is a {@link org.limen.domain.results.LabResult} if it could be
 * read, and else says why not. Both have a {@link org.limen.domain.results.RowIdentity}.
 */
@org.jspecify.annotations.NullMarked
package org.limen.domain.results;
