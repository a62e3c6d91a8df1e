package org.limen.register;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.Message.message;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Decisions;
import org.limen.decision.LotDecision;
import org.limen.decision.MarketStamp;
import org.limen.decision.SampleDecision;
import org.limen.domain.export.NameMatch;
import org.limen.domain.text.Names;
import org.limen.engine.export.ReportReading;
import org.limen.engine.export.SentReport;
import org.limen.engine.job.Job;
import org.limen.engine.policy.PackSource;
import org.limen.engine.run.PackedList;
import org.limen.input.files.Source;
import org.limen.input.layout.ReadOptions;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.register.consignment.Filing;

/**
 * The JSON in which runs are stored. Registers outlive releases, so the names here never change, whatever the classes
 * that they stand for are called. Decisions are stored under their public JSON names.
 */
public final class StoredForm {
    /** The attribute by which a report's record names the laboratory's file. */
    static final String REPORT_FILE = "file";

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(SerializationFeature.WRITE_ENUMS_USING_TO_STRING)
            .enable(DeserializationFeature.READ_ENUMS_USING_TO_STRING)
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
            .build();

    /** The last four are missing in runs of the first release. The references have the first file of each role. */
    private record StoredJob(
            String results,
            String sheet,
            Map<String, String> references,
            StoredHints hints,
            String date,
            String language,
            boolean explain,
            Map<String, String> settings,
            @Nullable Map<String, List<String>> moreReferences,
            @Nullable MarketStamp market,
            @Nullable List<String> vocabulary,
            @Nullable Filing filing) {}

    /** The last three are missing where they are not used, as in every run of the first release. */
    private record StoredHints(
            Map<String, String> columns,
            @Nullable String unit,
            @Nullable String decimalMark,
            @Nullable String dateOrder,
            @Nullable String encoding,
            boolean wide,
            @Nullable List<String> ignore,
            @Nullable String sample,
            @Nullable List<String> layouts) {}

    private record StoredReport(String file, String sheet, StoredHints hints, String date, List<NameMatch> names) {}

    private record StoredLayer(String location, SortedMap<String, String> files) {}

    private StoredForm() {}

    /** Returns a job with what was said beside it. */
    public static String writeJob(Job job, Filing filing) {
        Map<String, String> references = new LinkedHashMap<>();
        Map<String, List<String>> more = new LinkedHashMap<>();
        job.references().forEach((role, names) -> {
            references.put(role.toString(), names.get(0));
            if (names.size() > 1) {
                more.put(role.toString(), names.subList(1, names.size()));
            }
        });
        return write(new StoredJob(
                job.results(),
                job.sheet(),
                references,
                hints(job.readOptions()),
                job.date(),
                job.language(),
                job.explain(),
                job.settings(),
                more.isEmpty() ? null : more,
                job.market(),
                job.vocabulary(),
                filing.equals(Filing.NONE) ? null : filing));
    }

    /** Reads a job. */
    public static Job readJob(String json) {
        StoredJob job = read(json, StoredJob.class);
        Map<Job.Role, List<String>> references = new EnumMap<>(Job.Role.class);
        Map<String, List<String>> more = requireNonNullElse(job.moreReferences, Map.of());
        job.references.forEach((role, first) -> references.put(
                Names.constant(Job.Role.class, role),
                Stream.concat(Stream.of(first), more.getOrDefault(role, List.of()).stream())
                        .toList()));
        return new Job(
                job.results,
                job.sheet,
                references,
                options(job.hints),
                job.date,
                job.language,
                job.explain,
                job.settings,
                job.market,
                requireNonNullElse(job.vocabulary, List.of()));
    }

    /** Returns how a report is read, as its record holds that. */
    public static String writeReport(SentReport report) {
        ReportReading reading = report.reading();
        return write(new StoredReport(
                report.file().name(), reading.sheet(), hints(reading.options()), reading.date(), reading.names()));
    }

    /** Returns a report, given what its record holds and its files by name. */
    public static SentReport readReport(String json, Function<String, Source> files) {
        StoredReport report = read(json, StoredReport.class);
        return SentReport.of(
                files.apply(report.file),
                new ReportReading(report.sheet, options(report.hints), report.date, report.names),
                files);
    }

    private static StoredHints hints(ReadOptions readOptions) {
        return new StoredHints(
                readOptions.columns(),
                readOptions.unit(),
                readOptions.decimalMark(),
                readOptions.dateOrder(),
                readOptions.encoding(),
                readOptions.wide(),
                readOptions.ignored().isEmpty() ? null : readOptions.ignored(),
                readOptions.sample(),
                readOptions.layouts().isEmpty() ? null : readOptions.layouts());
    }

    private static ReadOptions options(StoredHints hints) {
        return new ReadOptions(
                hints.columns,
                requireNonNullElse(hints.ignore, List.of()),
                hints.unit,
                hints.sample,
                hints.decimalMark,
                hints.dateOrder,
                hints.encoding,
                hints.wide,
                requireNonNullElse(hints.layouts, List.of()));
    }

    static Filing readFiling(String json) {
        return requireNonNullElse(read(json, StoredJob.class).filing, Filing.NONE);
    }

    static String writeDocument(DocumentEntry entry) {
        return write(entry);
    }

    static DocumentEntry readDocument(String json) {
        return read(json, DocumentEntry.class);
    }

    /** A pack's test cases do not bear on decisions, and are left out. */
    public static byte[] writePack(List<PackSource> layers) {
        return write(layers.stream()
                        .map(layer -> new StoredLayer(layer.location(), layer.law()))
                        .toList())
                .getBytes(UTF_8);
    }

    /** Reads a pack's layers. */
    public static List<PackSource> readPack(byte[] json) {
        return Arrays.stream(read(new String(json, UTF_8), StoredLayer[].class))
                .map(layer -> new PackSource(layer.location, layer.files))
                .toList();
    }

    static void writeDecisions(Decisions decisions, OutputStream out) throws IOException {
        JSON.writeValue(new OutputStreamWriter(out, UTF_8), decisions);
    }

    /** Reads the long lists item by item, so that a large run is never in memory at once. */
    static Decisions readDecisions(Source json) {
        PackedList<SampleDecision> samples = PackedList.ofSamples();
        PackedList<LotDecision> lots = PackedList.ofLots();
        PackedList<Problem> problems = PackedList.ofProblems();
        Map<String, PackedList<?>> lists = Map.of("samples", samples, "lots", lots, "problems", problems);
        ObjectNode rest = JSON.createObjectNode();
        try (JsonParser parser = JSON.createParser(json.open())) {
            parser.nextToken();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                if (lists.containsKey(name)) {
                    readInto(lists.get(name), parser);
                } else {
                    rest.set(name, parser.readValueAsTree());
                }
            }
            Decisions others = JSON.treeToValue(rest, Decisions.class);
            return new Decisions(
                    others.policy(),
                    Collections.unmodifiableList(samples),
                    Collections.unmodifiableList(lots),
                    Collections.unmodifiableList(problems),
                    others.summary(),
                    others.reading());
        } catch (IOException e) {
            throw unreadable(String.valueOf(e.getMessage()));
        }
    }

    private static <T> void readInto(PackedList<T> list, JsonParser parser) throws IOException {
        while (parser.nextToken() == JsonToken.START_OBJECT) {
            list.add(parser.readValueAs(list.type()));
        }
    }

    static String writeTexts(Map<String, String> byName) {
        return write(new TreeMap<>(byName));
    }

    static Map<String, String> readTexts(String json) {
        Map<String, String> byName = new TreeMap<>();
        read(json, ObjectNode.class)
                .properties()
                .forEach(file -> byName.put(file.getKey(), file.getValue().asText()));
        return byName;
    }

    /** Returns a value whose own names are stored. */
    public static String write(Object value) {
        try {
            return JSON.writeValueAsString(value);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads such a value. */
    public static <T> T read(String json, Class<T> type) {
        try {
            return JSON.readValue(json, type);
        } catch (JsonProcessingException e) {
            throw unreadable(e.getOriginalMessage());
        }
    }

    private static BadValueException unreadable(String reason) {
        return new BadValueException(message("register.storedJsonUnreadable", reason));
    }
}
