/**
 * What a decision rule costs: the chance of each action against the true level, and the consumer's and the producer's
 * risk over a population. {@link org.limen.risk.RiskModel} has the arithmetic; the actions come from running a pack's
 * own rules.
 */
@NullMarked
package org.limen.risk;

import org.jspecify.annotations.NullMarked;
