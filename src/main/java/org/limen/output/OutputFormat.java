package org.limen.output;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.domain.text.Names;
import org.limen.engine.run.Report;
import org.limen.output.report.ReportHeading;
import org.limen.output.report.json.JsonLinesReport;
import org.limen.output.report.json.JsonReport;
import org.limen.output.report.table.CsvReport;
import org.limen.output.report.table.Ssd2Report;
import org.limen.output.report.table.WorkbookReport;
import org.limen.output.report.text.TextReport;

/** The forms that output can take. */
public enum OutputFormat {
    TEXT,
    JSON,
    JSONL,
    CSV,
    XLSX,
    HTML,
    PDF,
    SSD2,
    YAML;

    private static final int CONSIGNMENTS_AT_ONCE = 20;

    /** Returns the form that a file's name suggests, if any. */
    public static Optional<OutputFormat> forFile(String name) {
        String extension = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String usual = Map.of("xml", "ssd2", "yml", "yaml", "htm", "html", "ndjson", "jsonl")
                .getOrDefault(extension, extension);
        return Arrays.stream(values())
                .filter(format -> format.toString().equals(usual))
                .findFirst();
    }

    /** Starts a streaming report. A page is not one: it needs all the decisions at once. */
    public Report start(ReportHeading heading, OutputStream out) throws IOException {
        return switch (this) {
            case TEXT -> new TextReport(heading, out);
            case JSON -> new JsonReport(heading, out);
            case JSONL -> new JsonLinesReport(heading, out);
            case CSV -> new CsvReport(heading, out);
            case XLSX -> new WorkbookReport(heading, out);
            case SSD2 -> new Ssd2Report(heading, out);
            case HTML, PDF, YAML -> throw new IllegalArgumentException(this + " does not stream");
        };
    }

    /** Writes decisions that are already made, exactly as a streaming report would. */
    public void write(ReportHeading heading, Decisions decisions, OutputStream out) throws IOException {
        try (Report report = start(heading, out)) {
            List<Consignment> all = decisions.consignments();
            for (int first = 0; first < all.size(); first += CONSIGNMENTS_AT_ONCE) {
                report.prepare(List.copyOf(all.subList(first, Math.min(all.size(), first + CONSIGNMENTS_AT_ONCE))))
                        .run();
            }
            report.finish(decisions.summary(), decisions.reading());
        }
    }

    @Override
    public String toString() {
        return Names.of(this);
    }
}
