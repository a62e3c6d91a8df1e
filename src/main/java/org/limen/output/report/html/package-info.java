/**
 * Writes self-contained pages.
 *
 * <p>The templates are in {@code src/main/jte}, and escape every text by its place.
 */
@org.jspecify.annotations.NullMarked
package org.limen.output.report.html;
