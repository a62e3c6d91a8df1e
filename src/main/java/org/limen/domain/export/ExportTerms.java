package org.limen.domain.export;

import java.util.List;
import java.util.Map;

/**
 * What a market says about exports to it.
 *
 * @param countries the destinations that it serves
 * @param exportPack the pack with the exporter's rule, by its name or its folder
 * @param checklist the pack on which its export certificates rest
 * @param periods those of the checklist's periods that the market sets for itself, by their names
 */
public record ExportTerms(List<Country> countries, String exportPack, String checklist, Map<String, String> periods) {
    /** The exporter's rule where a market names none. */
    public static final String USUAL_PACK = "codex-export";

    /** The checklist where a market names none. */
    public static final String USUAL_CHECKLIST = "export-checklist";

    /** The names of the periods that a market may set. */
    public static final List<String> PERIODS = List.of("resultsValidFor", "certificateValidFor");
}
