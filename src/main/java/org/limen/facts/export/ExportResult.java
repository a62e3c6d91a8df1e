package org.limen.facts.export;

/**
 * The exporter's answer on one result, or a row that could not be decided.
 *
 * @param statement the decision in words, with any doubt that stops it
 * @param limitInRow the limit that its row gives, if that is not the market's
 */
public record ExportResult(String sample, String analyte, boolean cleared, String statement, String limitInRow)
        implements ExportFact {}
