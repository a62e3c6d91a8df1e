/**
 * Knows analytes and commodities by their names, codes, aliases and groups.
 *
 * <p>{@link org.limen.vocabulary.NameLists} hold what is known apart from any table:
 * {@link org.limen.vocabulary.KnownSubstances} and {@link org.limen.vocabulary.KnownFoods}.
 * {@link org.limen.vocabulary.ListedSubstances} and {@link org.limen.vocabulary.ListedFoods} link one table's terms to
 * them, and a {@link org.limen.vocabulary.FoodPlace} says which of those terms hold a food. A
 * {@link org.limen.vocabulary.Vocabulary} resolves what a row names, once, to a {@link org.limen.vocabulary.Substance}
 * and a {@link org.limen.vocabulary.Food}. {@link org.limen.vocabulary.Spelling} says which names are the same, and
 * {@link org.limen.vocabulary.Resemblance} which are merely alike.
 *
 * <p>Internal.
 */
@NullMarked
package org.limen.vocabulary;

import org.jspecify.annotations.NullMarked;
