/**
 * Puts decisions into words and files. {@link org.limen.output.OutputFormat} lists the forms.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.output;

import org.jspecify.annotations.NullMarked;
