package org.limen.output.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.text.StringEscapeUtils;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.FileReading;
import org.limen.decision.SampleDecision;
import org.limen.decision.Summary;
import org.limen.domain.results.RowIdentity;
import org.limen.engine.run.Report;
import org.limen.input.formats.MessageHeader;
import org.limen.output.report.ReportHeading;
import org.limen.problem.ProblemException;

/**
 * SSD2 records written back with the pack's {@code evalCode}. A record that was not decided is written with no code, so
 * that it cannot pass for evaluated.
 */
public final class Ssd2Report implements Report {

    /** The label that a pack must set for this report. */
    public static final String CODE = "evalCode";

    private final Ssd2Elements elements;
    private final boolean xml;
    private final OutputStream out;

    /** Starts a report on a stream. */
    public Ssd2Report(ReportHeading heading, OutputStream out) throws IOException {
        MessageHeader message = heading.xml();
        this.xml = message != null;
        this.elements = new Ssd2Elements(heading.carried(), xml);
        this.out = out;
        Ssd2Evaluation.makeRoom(elements);
        if (message == null) {
            CsvLines.header(elements.names(), out);
            return;
        }
        elements.names().stream()
                .filter(name -> !name.matches("[A-Za-z_][-\\w.]*"))
                .findFirst()
                .ifPresent(name -> {
                    throw new ProblemException(heading.file(), 0, message("report.notAnXmlName", name));
                });
        out.write(("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<message>\n" + element("  ", "header", message.header())
                        + "  <payload>\n" + element("    ", "operation", message.operation()) + "    <dataset>\n")
                .getBytes(UTF_8));
    }

    @Override
    public Step prepare(List<Consignment> consignments) throws IOException {
        List<Map<String, String>> records = consignments.stream()
                .flatMap(consignment -> consignment.samples().stream())
                .flatMap(this::records)
                .toList();
        if (xml) {
            byte[] bytes = records.stream()
                    .map(cells -> element("      ", "result", cells))
                    .collect(joining())
                    .getBytes(UTF_8);
            return () -> out.write(bytes);
        }
        CsvLines lines = new CsvLines(elements.names().size(), 0);
        records.forEach(cells -> lines.add(cells.values().toArray()));
        return lines.writingTo(out);
    }

    @Override
    public void finish(Summary summary, @Nullable FileReading reading) throws IOException {
        out.write((xml ? "    </dataset>\n  </payload>\n</message>\n" : "").getBytes(UTF_8));
    }

    /**
     * A sum that Limen computed has no record of its own, and none is made up. Replicates are written as their mean.
     */
    private Stream<Map<String, String>> records(SampleDecision sample) {
        return Stream.concat(
                        sample.results().stream()
                                .filter(result -> result.parts().isEmpty()
                                        && !result.limitSource().equals(RowIdentity.FOR_THE_MEAN))
                                .map(result -> Map.entry(result.line(), Ssd2Evaluation.of(result, elements))),
                        sample.undecided().stream()
                                .filter(row -> !row.columns().isEmpty())
                                .map(row -> Map.entry(row.line(), withoutCode(row.columns()))))
                .sorted(Map.Entry.comparingByKey())
                .map(record -> inOrder(record.getValue()));
    }

    private Map<String, String> withoutCode(Map<String, String> cells) {
        Map<String, String> rest = new HashMap<>(cells);
        rest.remove(elements.spelling(CODE));
        return rest;
    }

    private Map<String, String> inOrder(Map<String, String> cells) {
        Map<String, String> ordered = new LinkedHashMap<>();
        elements.names().forEach(name -> ordered.put(name, cells.getOrDefault(name, "")));
        return ordered;
    }

    /** Returns an element with a child for each text that is filled; nothing if there are no texts. */
    private static String element(String indent, String name, Map<String, String> texts) {
        return texts.isEmpty()
                ? ""
                : texts.entrySet().stream()
                        .filter(child -> !child.getValue().isEmpty())
                        .map(child -> "%s  <%s>%s</%2$s>\n"
                                .formatted(indent, child.getKey(), StringEscapeUtils.escapeXml10(child.getValue())))
                        .collect(joining("", indent + "<" + name + ">\n", indent + "</" + name + ">\n"));
    }
}
