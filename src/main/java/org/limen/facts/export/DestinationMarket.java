package org.limen.facts.export;

/**
 * A market that serves the destination. Results are judged only if there is exactly one, and it has no problem.
 *
 * @param problem why it cannot be used
 */
public record DestinationMarket(String name, String problem) implements ExportFact {}
