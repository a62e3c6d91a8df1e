/**
 * What a decision rule costs: the chance of each action against the true level, and the consumer's and the producer's
 * risk over a population. {@link org.limen.domain.risk.RiskModel} has the arithmetic; the actions come from running a
 * pack's own rules.
 */
@org.jspecify.annotations.NullMarked
package org.limen.domain.risk;
