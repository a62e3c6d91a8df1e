/**
 * Knows analytes and commodities by their names, codes, aliases and groups.
 *
 * <p>{@link org.limen.domain.vocabulary.NameLists} hold what is known apart from any table: {@link
 * org.limen.domain.vocabulary.KnownSubstances} and {@link org.limen.domain.vocabulary.KnownFoods}. {@link
 * org.limen.domain.vocabulary.ListedSubstances} and {@link org.limen.domain.vocabulary.ListedFoods} link one table's
 * terms to them, and a {@link org.limen.domain.vocabulary.FoodPlace} says which of those terms hold a food. A {@link
 * org.limen.domain.vocabulary.Vocabulary} resolves what a row names, once, to a {@link
 * org.limen.domain.vocabulary.Substance} and a {@link org.limen.domain.vocabulary.Food}. {@link
 * org.limen.domain.vocabulary.Spelling} says which names are the same, and {@link
 * org.limen.domain.vocabulary.Resemblance} which are merely alike.
 */
@org.jspecify.annotations.NullMarked
package org.limen.domain.vocabulary;
