/**
 * Is the command line: one class for each command, and {@link org.limen.app.cli.Main} to start them.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.app.cli;

import org.jspecify.annotations.NullMarked;
