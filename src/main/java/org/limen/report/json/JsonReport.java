package org.limen.report.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.batch.Report;
import org.limen.decision.Consignment;
import org.limen.decision.FileReading;
import org.limen.decision.SampleDecision;
import org.limen.decision.Summary;
import org.limen.io.files.Spool;
import org.limen.report.ReportHeading;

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
        write("{\n  \"policy\": " + Json.indented(heading.policy(), false, "  ") + ",\n  \"samples\": [");
    }

    @Override
    public Step prepare(List<Consignment> consignments) {
        List<SampleDecision> samples = consignments.stream()
                .flatMap(consignment -> consignment.samples().stream())
                .toList();
        byte[] sampleItems = items(samples.stream());
        byte[] lotItems = items(consignments.stream().map(Consignment::lot).filter(Objects::nonNull));
        byte[] problemItems = items(samples.stream().flatMap(sample -> sample.problems().stream()));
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
        write(end(problems) + "  \"summary\": " + Json.indented(summary, false, "  "));
        write((reading == null ? "" : ",\n  \"reading\": " + Json.indented(reading, false, "  ")) + "\n}\n");
    }

    @Override
    public void close() throws IOException {
        lots.close();
        problems.close();
    }

    /** Returns list items, each after a comma. */
    private byte[] items(Stream<?> values) {
        return values.map(value -> ",\n" + MARGIN + Json.indented(value, heading.explain(), MARGIN))
                .collect(joining())
                .getBytes(UTF_8);
    }

    private void append(OutputStream list, byte[] items) throws IOException {
        if (items.length > 0) {
            int comma = started.add(list) ? 1 : 0;
            list.write(items, comma, items.length - comma);
        }
    }

    private String end(OutputStream list) {
        return started.contains(list) ? "\n  ],\n" : "],\n";
    }

    private void write(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }
}
