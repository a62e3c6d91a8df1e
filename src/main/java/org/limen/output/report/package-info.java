/**
 * Holds the phrases and the heading that all reports share. Each form of output has a package below.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.output.report;

import org.jspecify.annotations.NullMarked;
