/**
 * Is the command line: one class for each command, and {@link org.limen.cli.Main} to start them.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.cli;

import org.jspecify.annotations.NullMarked;
