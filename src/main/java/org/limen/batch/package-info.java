/**
 * Runs a file of any size through the engine on all cores, with output in a fixed order.
 *
 * <p>A {@link org.limen.batch.Job} names the files and options, and a {@link org.limen.batch.JobLoader} opens it as a
 * {@link org.limen.batch.Run}, which feeds a {@link org.limen.batch.Report}. {@code AdjacentGroups} streams a file
 * whose samples and lots stand together. If one turns up again later, the run starts over with {@code SortedGroups},
 * which brings them together on disk.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.batch;

import org.jspecify.annotations.NullMarked;
