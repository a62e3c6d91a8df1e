package org.limen.app.export;

import static org.limen.problem.Message.message;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.NameMatch;
import org.limen.domain.text.Digest;
import org.limen.engine.export.OpenPoint;
import org.limen.engine.export.ReadReport;
import org.limen.engine.export.ReportJudge;
import org.limen.engine.export.SentReport;
import org.limen.facts.export.PointKind;
import org.limen.facts.export.ReadingPoint;
import org.limen.register.Register;
import org.limen.register.consignment.ExporterNames;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.export.DeclaredStory;

/**
 * What officers have confirmed of one sender's files. A sender is one laboratory's reports for one exporter, as one
 * person declares them, so nobody gains by what was confirmed for someone else.
 */
final class SenderMemory {
    /** Older ones are forgotten, and then need confirming again. */
    private static final int CONFIRMATIONS_KEPT = 1_000;

    private static final int REPORTS_KEPT = 100;
    private static final int KEY_LENGTH = 24;

    private final Register register;
    private final DeclaredStory story;
    private final Declaration declaration;
    private final Set<String> confirmed = new HashSet<>();

    SenderMemory(Register register, DeclaredStory story, Declaration declaration) {
        this.register = register;
        this.story = story;
        this.declaration = declaration;
        Stream.concat(
                        stepsOfTheSender(StepKind.CONFIRMATION, CONFIRMATIONS_KEPT).stream(),
                        story.steps(StepKind.CONFIRMATION).stream().map(StoryStep::record))
                .distinct()
                .map(register::get)
                .filter(register::isIntact)
                .forEach(confirmation ->
                        confirmed.addAll(confirmation.attributes().keySet()));
    }

    /** Returns a report's own points and some further ones, each with whether it is confirmed. */
    List<ReadingPoint> pointsOf(ReadReport report, List<OpenPoint> further) {
        return Stream.concat(report.points().stream(), further.stream())
                .map(point -> {
                    String key = keyOf(point, report);
                    return new ReadingPoint(
                            key, point.kind(), report.report().name(), point.text(), confirmed.contains(key));
                })
                .toList();
    }

    /** Returns a point for each file that was attached to the story, since it may be a report that nobody judged. */
    List<ReadingPoint> pointsOfAttachments() {
        return story.steps(StepKind.ATTACHMENT).stream()
                .map(step -> {
                    String key = step.kind() + "-" + step.record();
                    return new ReadingPoint(
                            key,
                            PointKind.NOTE,
                            step.title(),
                            message("export.point.attachment"),
                            confirmed.contains(key));
                })
                .toList();
    }

    /**
     * Returns a new report as it is to be kept: with a confirmed layout that fits it, if it came with none, and with
     * the confirmed matches of its names.
     */
    SentReport completed(SentReport sent, ReportJudge judge) {
        List<SentReport> earlier = confirmed.isEmpty()
                ? List.of()
                : stepsOfTheSender(StepKind.REPORT, REPORTS_KEPT).stream()
                        .map(story::report)
                        .toList();
        ReadReport read = sent.reading().hasALayout()
                ? judge.read(sent, declaration)
                : earlier.stream()
                        .filter(other -> other.reading().hasALayout())
                        .collect(Collectors.toMap(
                                other -> List.of(other.reading().layoutInWords(), other.layoutDigests()),
                                sent::withLayoutOf,
                                (later, older) -> later,
                                LinkedHashMap::new))
                        .values()
                        .stream()
                        .map(candidate -> judge.readAttached(candidate, declaration))
                        .filter(candidate -> candidate.points().stream()
                                .anyMatch(point -> point.kind() == PointKind.OPTIONS && isConfirmed(point, candidate)))
                        .findFirst()
                        .orElseGet(() -> judge.read(sent, declaration));

        Stream<NameMatch> remembered = earlier.stream()
                .flatMap(other -> other.reading().names().stream())
                .filter(match -> confirmed.contains(keyOf(PointKind.NAME, match.identity(), read)));
        List<NameMatch> offered = Stream.concat(sent.reading().names().stream(), remembered)
                .distinct()
                .toList();
        List<NameMatch> used =
                judge.read(read.sent().withNames(offered), declaration).matches();
        return read.sent().withNames(used);
    }

    private boolean isConfirmed(OpenPoint point, ReadReport report) {
        return confirmed.contains(keyOf(point, report));
    }

    private String keyOf(OpenPoint point, ReadReport report) {
        return keyOf(point.kind(), point.identity(), report);
    }

    private String keyOf(PointKind kind, List<String> identity, ReadReport report) {
        Digest key = new Digest()
                .add(story.submission().receipt().owner())
                .add(ExporterNames.key(declaration.exporter()))
                .add(ExporterNames.key(report.report().laboratory()))
                .add(kind.toString());
        identity.forEach(key::add);
        return key.hex().substring(0, KEY_LENGTH);
    }

    private List<Long> stepsOfTheSender(StepKind kind, int most) {
        return register.declared()
                .stepsOfTheSender(kind, story.submission().receipt().owner(), declaration.exporter(), most);
    }
}
