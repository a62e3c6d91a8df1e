/** Internal. The command line: one class for each command, and {@link org.limen.cli.Main} to start them. */
@NullMarked
package org.limen.cli;

import org.jspecify.annotations.NullMarked;
