/**
 * Knows analytes and commodities by their names, codes, aliases and groups.
 *
 * <p>A {@link org.limen.vocabulary.Vocabulary} resolves what a row names, once, to a
 * {@link org.limen.vocabulary.Substance} and a {@link org.limen.vocabulary.Food}.
 * {@link org.limen.vocabulary.Resemblance} tells which names are merely alike.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.vocabulary;

import org.jspecify.annotations.NullMarked;
