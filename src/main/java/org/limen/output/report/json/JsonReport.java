package org.limen.output.report.json;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.FileReading;
import org.limen.decision.SampleDecision;
import org.limen.decision.Summary;
import org.limen.engine.run.Report;
import org.limen.input.files.Spool;
import org.limen.output.report.ReportHeading;

/** One JSON document. The lots and the problems wait in spools while the samples stream out. */
public final class JsonReport implements Report {

    private static final String MARGIN = "    ";

    private final ReportHeading heading;
    private final OutputStream out;
    private final Spool lots = new Spool();
    private final Spool problems = new Spool();
    private final Set<OutputStream> started = new HashSet<>();

    /** Starts a report on a stream. */
    public JsonReport(ReportHeading heading, OutputStream out) throws IOException {
        this.heading = heading;
        this.out = out;
        write("{\n  \"policy\": " + Json.indented(heading.policy(), "  ") + ",\n  \"samples\": [");
    }

    @Override
    public Step prepare(List<Consignment> consignments) throws IOException {
        List<SampleDecision> samples = consignments.stream()
                .flatMap(consignment -> consignment.samples().stream())
                .toList();
        PreparedJson sampleItems = items(samples.stream());
        PreparedJson lotItems =
                items(consignments.stream().map(Consignment::lot).filter(Objects::nonNull));
        PreparedJson problemItems = items(samples.stream().flatMap(sample -> sample.problems().stream()));
        return () -> {
            append(out, sampleItems);
            append(lots, lotItems);
            append(problems, problemItems);
        };
    }

    @Override
    public void finish(Summary summary, @Nullable FileReading reading) throws IOException {
        write(end(out) + "  \"lots\": [");
        lots.read().transferTo(out);
        write(end(lots) + "  \"problems\": [");
        problems.read().transferTo(out);
        write(end(problems) + "  \"summary\": " + Json.indented(summary, "  "));
        write((reading == null ? "" : ",\n  \"reading\": " + Json.indented(reading, "  ")) + "\n}\n");
    }

    @Override
    public void close() throws IOException {
        lots.close();
        problems.close();
    }

    /** Returns list items, each after a comma. */
    private PreparedJson items(Stream<?> values) throws IOException {
        PreparedJson items = new PreparedJson(Json.indenting(heading.explain(), MARGIN));
        for (Object value : values.toList()) {
            items.add(",\n" + MARGIN, value, "");
        }
        return items;
    }

    private void append(OutputStream list, PreparedJson items) throws IOException {
        if (!items.isEmpty()) {
            int leadingComma = started.add(list) ? 1 : 0;
            items.moveTo(list, leadingComma);
        }
    }

    private String end(OutputStream list) {
        return started.contains(list) ? "\n  ],\n" : "],\n";
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}
