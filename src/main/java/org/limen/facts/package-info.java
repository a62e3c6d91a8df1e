/**
 * Everything that a rule sees and inserts. The classes and their getters are the public interface for policy packs; the
 * constructors of the facts that Limen supplies are not.
 *
 * <p>Limen supplies one {@link org.limen.facts.Result} for each row. Its class says what kind of row it is, so no field
 * is ever null. Once the rules for the results have fired, it supplies each {@link org.limen.facts.Sample}, then each
 * {@link org.limen.facts.LotItem} and {@link org.limen.facts.LotAnalyte}, then the {@link org.limen.facts.Lot}; that
 * order is why no rule needs a salience. A {@link org.limen.facts.Doubt} follows its subject. Rules answer by inserting
 * a {@link org.limen.facts.Finding}.
 *
 * <p>Every number is a {@link java.math.BigDecimal}, counts too, so that no division in a rule drops a remainder.
 */
@org.jspecify.annotations.NullMarked
package org.limen.facts;
