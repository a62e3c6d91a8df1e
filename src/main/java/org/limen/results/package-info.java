/**
 * Holds a laboratory's rows as the engine takes them, so that a loader needs no engine.
 *
 * <p>A {@link org.limen.results.SubmittedRow} is a {@link org.limen.results.LabResult} if it could be read, and else
 * says why not. Both have a {@link org.limen.results.RowIdentity}.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.results;

import org.jspecify.annotations.NullMarked;
