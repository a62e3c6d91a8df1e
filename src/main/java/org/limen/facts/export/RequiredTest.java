package org.limen.facts.export;

import org.limen.domain.quantity.Quantity;

/**
 * A test that the market requires for the declared origin and food, with the best result that the reports have for it.
 *
 * @param missingParts the parts of a sum that were not measured
 * @param limited whether the market has a limit for it
 * @param sensitive whether it was quantified, or lies below a reporting limit that meets the market's limit
 * @param reportingLimit with its unit
 */
public record RequiredTest(
        String analyte, boolean tested, String missingParts, boolean limited, boolean sensitive, String reportingLimit)
        implements ExportFact {

    /** Tells whether its reporting limit is at most a level such as {@code 0.01 mg/kg}. */
    public boolean reaches(String level) {
        Quantity most = Quantity.parse(level);
        return Quantity.find(reportingLimit)
                .filter(own -> own.unit().convertsTo(most.unit())
                        && own.in(most.unit()).compareTo(most.value()) <= 0)
                .isPresent();
    }
}
