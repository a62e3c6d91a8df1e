/**
 * Decides: computes the facts, puts them to a pack's rules, and assembles the decisions.
 *
 * <p>A {@code job} is opened as a {@code run}. Its rows pass through {@code grouping}, {@code prepare} and {@code
 * evaluation}.
 */
@org.jspecify.annotations.NullMarked
package org.limen.engine;
