package org.limen.facts.export;

/**
 * A sample as a report describes it.
 *
 * @param report the name of that report
 * @param otherFood whether its food is not known to be the declared one
 * @param otherLot whether it names a lot, and not the declared one
 * @param otherOrigin whether it names a country of origin, and not the declared one
 */
public record ReportedSample(
        String report,
        String name,
        String food,
        boolean otherFood,
        String lot,
        boolean otherLot,
        String origin,
        boolean otherOrigin)
        implements ExportFact {}
