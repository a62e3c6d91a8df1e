/**
 * Reads file formats as rows of text, with no idea of what the columns mean.
 *
 * <p>{@link org.limen.input.formats.TableFormats} tells the format from the bytes and offers each way of reading the
 * file, one for each delimiter or sheet, as a {@link org.limen.input.formats.Table}. A table streams, and can be read
 * again.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.formats;
