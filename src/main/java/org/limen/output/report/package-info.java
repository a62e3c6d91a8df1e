/** Holds the phrases and the heading that all reports share. Each form of output has a package below. */
@org.jspecify.annotations.NullMarked
package org.limen.output.report;
