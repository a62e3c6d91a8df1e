/**
 * Internal. Bytes in and out.
 *
 * <p>A {@link org.limen.files.Source} can be read more than once and knows its own encoding. A
 * {@link org.limen.files.Node} is YAML or JSON that remembers its lines. A {@link org.limen.files.Spool} holds output
 * of any size in little memory, and {@link org.limen.files.WholeFile} makes a file appear whole or not at all.
 */
@NullMarked
package org.limen.files;

import org.jspecify.annotations.NullMarked;
