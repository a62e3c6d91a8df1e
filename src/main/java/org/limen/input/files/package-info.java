/**
 * Reads and writes bytes.
 *
 * <p>A {@link org.limen.input.files.Source} can be read more than once and knows its own encoding. A {@link
 * org.limen.input.files.YamlNode} is YAML or JSON that remembers its lines. A {@link org.limen.input.files.Spool} holds
 * output of any size in little memory, and {@link org.limen.input.files.WholeFile} makes a file appear whole or not at
 * all.
 */
@org.jspecify.annotations.NullMarked
package org.limen.input.files;
