/**
 * Holds the phrases and the heading that all reports share. Each form of output has a package below.
 *
 * <p>Internal.
 */
@org.jspecify.annotations.NullMarked
package org.limen.output.report;
