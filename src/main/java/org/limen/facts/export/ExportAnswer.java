package org.limen.facts.export;

/**
 * The exporter's answer on all the reports together.
 *
 * @param reason the sentence that best explains the action
 */
public record ExportAnswer(String action, boolean cleared, String reason) implements ExportFact {}
