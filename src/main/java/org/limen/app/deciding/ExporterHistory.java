package org.limen.app.deciding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.limen.problem.BadValueException.require;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.limen.domain.export.Declaration;
import org.limen.domain.results.Detail;
import org.limen.domain.results.History;
import org.limen.domain.results.PastConsignment;
import org.limen.domain.text.Names;
import org.limen.input.files.Source;
import org.limen.output.report.json.Json;
import org.limen.register.Register;
import org.limen.register.consignment.Clearance;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.ConsignmentStory;
import org.limen.register.consignment.ExporterNames;
import org.limen.register.consignment.Filing;
import org.limen.register.consignment.Submission;
import org.limen.register.index.Criteria;
import org.limen.register.index.Facet;

/**
 * Earlier outcomes by exporter. It remembers what it was asked, which is then stored with the run so that it replays.
 */
public final class ExporterHistory implements History {
    /** The name under which a run stores what it read. */
    static final String FILE = "(earlier outcomes).json";

    private final Function<String, List<PastConsignment>> origin;
    private final Filing filing;
    private final Map<String, GivenHistory> asked = new ConcurrentSkipListMap<>();

    private record GivenHistory(String exporter, List<PastConsignment> outcomes) {}

    private ExporterHistory(Function<String, List<PastConsignment>> origin, Filing filing) {
        this.origin = origin;
        this.filing = filing;
    }

    /** Reads the runs of a register that a test lets pass. */
    public static ExporterHistory of(Register register, LongPredicate runs, Filing filing) {
        return new ExporterHistory(
                exporter -> {
                    Criteria ofTheExporter = Criteria.NONE
                            .with(Facet.EXPORTER, exporter)
                            .in(EnumSet.range(ConsignmentState.TO_APPROVE, ConsignmentState.OVERTAKEN));
                    return register.consignments().list(ofTheExporter, 0, Integer.MAX_VALUE).stream()
                            .filter(submission -> runs.test(submission.run()) && submission.hasResults())
                            .sorted(Comparator.comparingLong(Submission::id))
                            .collect(Collectors.toMap(
                                    Submission::consignment, Submission::goods, (first, later) -> first, TreeMap::new))
                            .entrySet()
                            .stream()
                            .map(consignment -> outcome(
                                    register.stories()
                                            .find(consignment.getKey())
                                            .orElseThrow(),
                                    consignment.getValue(),
                                    runs))
                            .sorted(Comparator.comparing(PastConsignment::date))
                            .toList();
                },
                filing);
    }

    /** Returns what stands for a declaration where the exporter is looked up. */
    public static Filing filingOf(Declaration declaration) {
        return new Filing(Map.of(Detail.EXPORTER.toString(), declaration.exporter()), null);
    }

    /** Reads what a stored run read, if it read any. */
    public static Optional<History> storedWith(Map<String, Source> files, Filing filing) {
        return Optional.ofNullable(files.get(FILE))
                .map(file ->
                        List.of(Json.read(new String(file.head(Integer.MAX_VALUE), UTF_8), PastConsignment[].class)))
                .map(stored -> new ExporterHistory(
                        exporter -> stored.stream()
                                .filter(outcome ->
                                        ExporterNames.key(outcome.exporter()).equals(ExporterNames.key(exporter)))
                                .toList(),
                        filing));
    }

    @Override
    public List<PastConsignment> ofTheExporter(Map<String, String> columns) {
        String exporter =
                Detail.EXPORTER.in(columns).orElse(filing.details().getOrDefault(Detail.EXPORTER.toString(), ""));
        require(!Names.isBlank(exporter), "records.noExporter");
        return asked.computeIfAbsent(ExporterNames.key(exporter), key -> answerAbout(exporter)).outcomes;
    }

    /** Refuses to go on if any answer would now be another. */
    void requireCurrent() {
        asked.values()
                .forEach(answer -> ConflictException.require(
                        answer.equals(answerAbout(answer.exporter)), "records.historyChanged", answer.exporter));
    }

    private GivenHistory answerAbout(String exporter) {
        return new GivenHistory(
                exporter,
                origin.apply(exporter).stream()
                        .map(earlier -> new PastConsignment(
                                exporter,
                                earlier.commodity(),
                                earlier.date(),
                                earlier.action(),
                                earlier.cleared(),
                                earlier.blocked(),
                                earlier.quantity()))
                        .toList());
    }

    /** Returns all that was read, as the file to store. */
    public Source asAFile() {
        return Source.of(
                FILE,
                Json.document(asked.values().stream()
                                .flatMap(answer -> answer.outcomes.stream())
                                .toList())
                        .getBytes(UTF_8));
    }

    /** A consignment counts once: by a policy under which it is stopped, if there is one. */
    private static PastConsignment outcome(ConsignmentStory story, Submission.Goods goods, LongPredicate runs) {
        return story.submissions().stream()
                .filter(one -> runs.test(one.run())
                        && one.supersededBy() == 0
                        && story.submissions().stream()
                                .noneMatch(later -> runs.test(later.run()) && later.isLaterWordThan(one)))
                .sorted(Comparator.comparingLong(Submission::id).reversed())
                .map(latest -> outcome(story, goods, latest))
                .min(Comparator.comparing(PastConsignment::cleared))
                .orElseThrow();
    }

    /** Until a second person approves, it counts by the results that blocked it. */
    private static PastConsignment outcome(ConsignmentStory story, Submission.Goods goods, Submission latest) {
        Submission counted = story.awaitsApproval(latest) && latest.cleared()
                ? story.block(latest).orElse(latest)
                : latest;
        boolean cleared = story.isCleared(counted) && !story.awaitsApproval(latest);
        boolean blocked = counted.ruling().clearance() == Clearance.BLOCKED
                || story.officersDecision(counted).isPresent();
        return new PastConsignment(
                goods.exporter(),
                goods.commodity(),
                story.submissions().get(0).date(),
                counted.ruling().action(),
                cleared,
                !cleared && blocked,
                goods.quantity());
    }
}
