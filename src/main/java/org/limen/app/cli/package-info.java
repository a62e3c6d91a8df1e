/** Is the command line: one class for each command, and {@link org.limen.app.cli.Main} to start them. */
@org.jspecify.annotations.NullMarked
package org.limen.app.cli;
