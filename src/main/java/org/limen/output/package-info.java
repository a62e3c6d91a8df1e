/** Puts decisions into words and files. {@link org.limen.output.OutputFormat} lists the forms. */
@org.jspecify.annotations.NullMarked
package org.limen.output;
