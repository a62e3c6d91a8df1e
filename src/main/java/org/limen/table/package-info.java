/**
 * Internal. File formats as rows of text, with no idea of what the columns mean.
 *
 * <p>{@link org.limen.table.Tables} tells the format from the bytes and offers each way of reading the file, one for
 * each delimiter or sheet, as a {@link org.limen.table.Table}. A table streams, and can be read again.
 */
@NullMarked
package org.limen.table;

import org.jspecify.annotations.NullMarked;
