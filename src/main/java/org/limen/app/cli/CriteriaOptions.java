package org.limen.app.cli;

import java.util.Map;
import java.util.Set;
import org.limen.register.index.Criteria;
import org.limen.register.index.Facet;
import picocli.CommandLine.Option;

/** The options that choose consignments in a register. */
final class CriteriaOptions {
    @Option(names = "--commodity", paramLabel = "NAME", order = 10)
    private String commodity = "";

    @Option(names = "--origin", paramLabel = "NAME", order = 10)
    private String origin = "";

    @Option(names = "--exporter", paramLabel = "NAME", order = 10)
    private String exporter = "";

    @Option(names = "--analyte", paramLabel = "NAME", order = 10)
    private String analyte = "";

    @Option(names = "--from", paramLabel = "DAY", order = 10)
    private String from = "";

    @Option(names = "--to", paramLabel = "DAY", order = 10)
    private String to = "";

    Criteria criteria() {
        return new Criteria(
                Map.of(
                        Facet.COMMODITY,
                        commodity,
                        Facet.ORIGIN,
                        origin,
                        Facet.EXPORTER,
                        exporter,
                        Facet.ANALYTE,
                        analyte),
                "",
                from,
                to,
                Set.of());
    }
}
