/**
 * The words of documents and pages. They lie in {@code rules/wording}, where an authority can edit them and add a
 * language.
 */
@org.jspecify.annotations.NullMarked
package org.limen.output.wording;
