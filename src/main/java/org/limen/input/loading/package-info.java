/**
 * Opens a job's files by name, each by the layout that fits it, and caches what is slow to read.
 *
 * <p>{@link org.limen.input.loading.InputFiles} is the way in. The layouts of official downloads are in {@code
 * layouts/}.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.loading;
