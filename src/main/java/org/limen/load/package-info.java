/**
 * Opens a job's files by name, and hands each to the loader for its kind.
 *
 * <p>{@link org.limen.load.InputFiles} is the way in. The packages below say what each kind of table means.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.load;

import org.jspecify.annotations.NullMarked;
