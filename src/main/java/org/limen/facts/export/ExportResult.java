package org.limen.facts.export;

import java.math.BigDecimal;

/**
 * The exporter's answer on one result, or a row that could not be decided.
 *
 * @param statement the decision in words, with any doubt that stops it
 * @param limitInRow the limit that its row gives, if that is not the market's
 * @param relativeUncertainty the U of its row in per cent of the result, or 100 if none was used
 * @param margin how far below its limit it lies, in per cent of the result, or 100 if it has no figure or no limit
 */
public record ExportResult(
        String sample,
        String analyte,
        boolean cleared,
        String statement,
        String limitInRow,
        BigDecimal relativeUncertainty,
        BigDecimal margin)
        implements ExportFact {}
