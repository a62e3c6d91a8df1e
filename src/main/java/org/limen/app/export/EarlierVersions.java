package org.limen.app.export;

import static org.limen.problem.Message.message;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.limen.domain.export.Declaration;
import org.limen.domain.export.GoodsMarks;
import org.limen.domain.text.Names;
import org.limen.engine.export.OpenPoint;
import org.limen.engine.export.ReadReport;
import org.limen.engine.export.ReportJudge;
import org.limen.engine.export.SentReport;
import org.limen.facts.export.LaboratoryReport;
import org.limen.facts.export.PointKind;
import org.limen.facts.export.ReportedSample;
import org.limen.problem.Message;
import org.limen.register.consignment.ExporterNames;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.export.DeclaredStory;

/** Finds what an officer should hear of because a report, or the declared origin, once read otherwise. */
final class EarlierVersions {
    private final DeclaredStory story;
    private final Declaration declaration;
    private final List<DeclaredStory> ofTheLot;
    private final List<EarlierReport> others = new ArrayList<>();

    private record EarlierReport(long record, ReadReport read) {}

    /** Takes the reports of a consignment, and of those that share a name with it, but for those that it has now. */
    EarlierVersions(
            DeclaredStory story,
            SameGoods goods,
            List<DeclaredStory> related,
            ReportJudge judge,
            List<ReadReport> attached) {
        this.story = story;
        this.declaration = story.declaration();
        this.ofTheLot = related.stream()
                .filter(other -> other.steps(StepKind.CHECKLIST).stream()
                        .anyMatch(step -> goods.isTheLotOf(other.entry(step.record()))))
                .toList();
        Set<String> seen = attached.stream()
                .map(report -> report.sent().file().digest())
                .collect(Collectors.toCollection(HashSet::new));
        for (DeclaredStory one :
                Stream.concat(Stream.of(story), related.stream()).toList()) {
            for (StoryStep step : one.steps(StepKind.REPORT)) {
                SentReport sent = one.report(step.record());
                if (seen.add(sent.file().digest())) {
                    others.add(new EarlierReport(step.record(), judge.readAttached(sent, declaration)));
                }
            }
        }
    }

    /** Returns a point for each thing that another file said of a report's samples, and that this one does not say. */
    List<OpenPoint> pointsOf(ReadReport report) {
        List<Message> changes = new ArrayList<>();
        for (EarlierReport other : others) {
            List<ReportedSample> same = other.read.samples().stream()
                    .filter(sample -> isIn(report, other, sample))
                    .toList();
            same.forEach(sample -> goods(sample, other.record).forEach(changes::add));
            if (!same.isEmpty() && !story.isAttached(other.record) && isOwn(other)) {
                dropped(other, report).forEach(changes::add);
            }
            LaboratoryReport earlier = other.read.report();
            boolean isRedated = !same.isEmpty()
                    && earlier.number().equals(report.report().number())
                    && earlier.dated()
                    && !earlier.oldest().equals(report.report().oldest());
            if (isRedated && (isOwn(other) || !earlier.number().isEmpty())) {
                changes.add(message("export.point.earlierDate", other.record, earlier.oldest()));
            }
        }
        origins().forEach(changes::add);
        return changes.stream()
                .distinct()
                .map(text -> new OpenPoint(
                        PointKind.DETAIL, text, List.of(report.sent().file().digest(), text.toString())))
                .toList();
    }

    private boolean isOwn(EarlierReport other) {
        return story.steps().stream().anyMatch(step -> step.record() == other.record);
    }

    private boolean isIn(ReadReport report, EarlierReport other, ReportedSample sample) {
        boolean tellsIt = isOwn(other)
                || (GoodsMarks.isTelling(sample.name())
                        && ExporterNames.mayBeTheSame(
                                other.read.report().laboratory(),
                                report.report().laboratory()));
        return tellsIt
                && report.samples().stream()
                        .anyMatch(own -> Names.idKey(own.name()).equals(Names.idKey(sample.name())));
    }

    private static Stream<Message> goods(ReportedSample sample, long record) {
        return Stream.of(
                        sample.otherFood() ? sample.food() : "",
                        sample.otherLot() ? sample.lot() : "",
                        sample.otherOrigin() ? sample.origin() : "")
                .filter(what -> !what.isEmpty())
                .map(what -> message("export.point.earlierGoods", record, sample.name(), what));
    }

    /** What was not read in a file that was replaced is not settled by deleting it. */
    private static Stream<Message> dropped(EarlierReport other, ReadReport report) {
        Set<List<String>> kept =
                report.points().stream().map(OpenPoint::identity).collect(Collectors.toSet());
        Set<String> said =
                report.points().stream().map(point -> point.text().toString()).collect(Collectors.toSet());
        return other.read.points().stream()
                .filter(point -> Set.of(PointKind.COLUMN, PointKind.NOTE, PointKind.SHEET)
                        .contains(point.kind()))
                .filter(point -> !kept.contains(point.identity())
                        && !said.contains(point.text().toString()))
                .map(point -> message("export.point.earlierText", other.record, point.text()));
    }

    /** The origin chooses the required tests, so one that changes after a report is sent may be chosen to fit it. */
    private Stream<Message> origins() {
        long firstReport = story.steps(StepKind.REPORT).get(0).record();
        List<StoryStep> declarations = story.steps(StepKind.DECLARATION);
        Stream<Declaration> amended = IntStream.range(1, declarations.size())
                .filter(i -> declarations.get(i).record() > firstReport)
                .mapToObj(i -> story.declarationIn(declarations.get(i - 1).record()));
        Stream<Declaration> underOtherReferences = ofTheLot.stream()
                .flatMap(other ->
                        other.steps(StepKind.DECLARATION).stream().map(step -> other.declarationIn(step.record())));
        return Stream.concat(amended, underOtherReferences)
                .map(Declaration::origin)
                .filter(origin -> !origin.equals(declaration.origin()))
                .map(origin -> message(
                        "export.point.earlierOrigin",
                        origin.code(),
                        declaration.origin().code()));
    }
}
