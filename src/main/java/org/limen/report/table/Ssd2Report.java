package org.limen.report.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import org.limen.batch.Report;
import org.limen.decision.Consignment;
import org.limen.decision.FileReading;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.decision.Summary;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.quantity.Decimals;
import org.limen.report.ReportHeading;

/**
 * SSD2 records written back with the pack's {@code evalCode}, and with {@code resValUncert} for a quantified result.
 * A record that was not decided is written with no code, so that it cannot pass for evaluated.
 */
public final class Ssd2Report implements Report {

    /** The label that a pack must set for this report. */
    public static final String CODE = "evalCode";

    private static final String UNCERTAINTY = "resValUncert";

    /** The elements that follow these two in the schema, by the start of their names. */
    private static final Map<String, Pattern> FOLLOWERS = Map.of(
            UNCERTAINTY, Pattern.compile("(?i)(resValUncertSD|resRefId|resInfo|eval|actTaken|amType).*"),
            CODE, Pattern.compile("(?i)(actTaken|evalInfo|amType).*"));

    private final List<String> elements;
    private final String code;
    private final String uncertainty;
    private final boolean xml;
    private final OutputStream out;

    /** Starts a report on a stream. */
    public Ssd2Report(ReportHeading heading, OutputStream out) throws IOException {
        this.elements = new ArrayList<>(heading.carried());
        this.uncertainty = element(elements, UNCERTAINTY);
        this.code = element(elements, CODE);
        this.xml = heading.xml();
        this.out = out;
        if (xml) {
            elements.stream()
                    .filter(name -> !name.matches("[A-Za-z_][-\\w.]*"))
                    .findFirst()
                    .ifPresent(name -> {
                        throw new ProblemException(
                                heading.file(),
                                0,
                                Problem.quote(name) + " cannot be an XML element; rename it, or write CSV");
                    });
            out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<message>\n  <payload>\n    <dataset>\n"
                    .getBytes(UTF_8));
        } else {
            CsvLines.header(elements, out);
        }
    }

    /** Returns the input's own spelling of an element, which is added in its place if the input lacks it. */
    private static String element(List<String> elements, String name) {
        return elements.stream().filter(name::equalsIgnoreCase).findFirst().orElseGet(() -> {
            Pattern followers = requireNonNull(FOLLOWERS.get(name));
            elements.add(
                    (int) elements.stream()
                            .takeWhile(followers.asMatchPredicate().negate())
                            .count(),
                    name);
            return name;
        });
    }

    @Override
    public Step prepare(List<Consignment> consignments) throws IOException {
        List<List<String>> records = consignments.stream()
                .flatMap(consignment -> consignment.samples().stream())
                .flatMap(this::records)
                .toList();
        if (xml) {
            byte[] bytes = asXml(records);
            return () -> out.write(bytes);
        }
        CsvLines lines = new CsvLines(elements.size(), 0);
        records.forEach(values -> lines.add(values.toArray()));
        return lines.writingTo(out);
    }

    @Override
    public void finish(Summary summary, @Nullable FileReading reading) throws IOException {
        out.write((xml ? "    </dataset>\n  </payload>\n</message>\n" : "").getBytes(UTF_8));
    }

    /** A sum that Limen computed has no record of its own, and none is made up. */
    private Stream<List<String>> records(SampleDecision sample) {
        return Stream.concat(
                        sample.results().stream()
                                .filter(result -> result.parts().isEmpty())
                                .map(result -> Map.entry(result.line(), values(result.columns(), filled(result)))),
                        sample.undecided().stream()
                                .filter(row -> !row.columns().isEmpty())
                                .map(row -> Map.entry(row.line(), values(row.columns(), Map.of(code, "")))))
                .sorted(Map.Entry.comparingByKey())
                .map(Map.Entry::getValue);
    }

    private Map<String, String> filled(ResultDecision result) {
        return Map.of(code, result.labels().getOrDefault(CODE, ""), uncertainty, uncertaintyAsReported(result));
    }

    /** The record keeps its resVal, so where Limen corrected or converted x, U is brought back to that scale. */
    private static String uncertaintyAsReported(ResultDecision result) {
        BigDecimal expanded = result.expandedUncertainty();
        BigDecimal value = result.value();
        if (expanded == null || value == null) {
            return "";
        }
        if (value.signum() == 0 || !result.reported().matches("[\\d.,]+([eE][-+]?\\d+)?")) {
            return expanded.toPlainString();
        }
        BigDecimal reported = new BigDecimal(result.reported().replace(',', '.'));
        return Decimals.tidy(expanded.multiply(reported).divide(value, MathContext.DECIMAL64))
                .toPlainString();
    }

    private List<String> values(Map<String, String> original, Map<String, String> changed) {
        return elements.stream()
                .map(name -> changed.getOrDefault(name, original.getOrDefault(name, "")))
                .toList();
    }

    private byte[] asXml(List<List<String>> records) throws IOException {
        StringWriter text = new StringWriter();
        try {
            XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
            for (List<String> values : records) {
                writer.writeCharacters("      ");
                writer.writeStartElement("result");
                for (int i = 0; i < values.size(); i++) {
                    if (!values.get(i).isEmpty()) {
                        writer.writeCharacters("\n        ");
                        writer.writeStartElement(elements.get(i));
                        writer.writeCharacters(values.get(i).replaceAll("[\\p{Cntrl}&&[^\\t\\n\\r]]", "\uFFFD"));
                        writer.writeEndElement();
                    }
                }
                writer.writeCharacters("\n      ");
                writer.writeEndElement();
                writer.writeCharacters("\n");
            }
            writer.close();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
        return text.toString().getBytes(UTF_8);
    }
}
