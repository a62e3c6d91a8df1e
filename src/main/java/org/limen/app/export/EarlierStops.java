package org.limen.app.export;

import static org.limen.problem.Message.message;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.domain.export.DeclaredField;
import org.limen.domain.export.GoodsMarks;
import org.limen.engine.export.JudgedReports;
import org.limen.engine.export.ReportJudge;
import org.limen.engine.export.SentReport;
import org.limen.facts.export.EarlierStop;
import org.limen.facts.export.EarlierStop.ResultChange;
import org.limen.facts.export.StopCause;
import org.limen.problem.Message;
import org.limen.register.Register;
import org.limen.register.consignment.ChecklistEntry;
import org.limen.register.consignment.Clearance;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.StoryStep;
import org.limen.register.consignment.SubjectKeys;
import org.limen.register.consignment.Submission;
import org.limen.register.export.DeclaredStory;
import org.limen.register.index.DeclaredIndex;
import org.limen.register.index.DeclaredIndex.Namesake;
import org.limen.register.index.Facet;

/**
 * Finds the earlier results that were not cleared, of a consignment's lot, containers or samples, under any exporter.
 */
final class EarlierStops {
    private final Register register;
    private final DeclaredStory own;
    private final SameGoods goods;
    private final ReportJudge judge;
    private final @Nullable Consignment decision;
    private final ResultChanges changes;
    private final Map<List<Object>, EarlierStop> stops = new LinkedHashMap<>();

    /** @param decision the exporter's answer on the consignment as it stands, if there is one */
    EarlierStops(
            Register register, DeclaredStory own, SameGoods goods, ReportJudge judge, @Nullable Consignment decision) {
        this.register = register;
        this.own = own;
        this.goods = goods;
        this.judge = judge;
        this.decision = decision;
        this.changes = new ResultChanges(decision);
    }

    /** Returns them, given the keys of the consignment's containers. */
    List<EarlierStop> find(List<String> containers) {
        Map<Submission, Message> links = new LinkedHashMap<>(Map.of(own.submission(), message("export.stop.own")));
        BiConsumer<List<Namesake>, Function<String, Message>> link = (found, what) -> found.stream()
                .filter(one -> one.submission().id() != own.submission().id())
                .forEach(one -> links.putIfAbsent(one.submission(), what.apply(one.name())));
        DeclaredIndex index = register.declared();
        Set<String> lots = GoodsMarks.variantsOf(goods.declaration().lot());
        link.accept(
                index.namesakes(List.of(Facet.LOT), lots).stream()
                        .filter(one -> goods.mayHaveTheLotOf(one.submission().goods()))
                        .toList(),
                name -> message("export.stop.lot", name));
        link.accept(
                index.namesakes(List.of(Facet.CONTAINER), Set.copyOf(containers)),
                name -> message("export.stop.container", goods.declaration().get(DeclaredField.CONTAINER)));
        // A file without a column of lots often names its sample after the lot.
        Set<String> samples = Stream.concat(
                        goods.tellingSamples(),
                        Stream.of(goods.declaration().lot()).filter(GoodsMarks::isTelling))
                .flatMap(name -> GoodsMarks.variantsOf(name).stream())
                .collect(Collectors.toSet());
        link.accept(
                index.namesakes(List.of(Facet.SAMPLE, Facet.PART), samples),
                name -> message("export.stop.sample", name));
        Set<String> reports = goods.samples().stream()
                .flatMap(sample -> Stream.concat(
                        Stream.of(Facet.REPORT.fold(sample.file())),
                        Stream.of(sample.report())
                                .filter(GoodsMarks::isTelling)
                                .flatMap(number -> GoodsMarks.variantsOf(number).stream())))
                .collect(Collectors.toSet());
        link.accept(index.namesakes(List.of(Facet.REPORT), reports), name -> message("export.stop.report"));

        links.forEach((submission, what) -> {
            if (submission.isDeclared()) {
                addOfADeclared(
                        submission.id() == own.submission().id() ? own : DeclaredStory.of(register, submission), what);
            } else {
                addOfARun(submission, what);
            }
        });
        return List.copyOf(stops.values());
    }

    private void addOfARun(Submission submission, Message what) {
        Optional<StoryStep> refusal = register.stories().of(submission).stepsOf(submission).stream()
                .filter(step -> step.kind() == StepKind.REFUSAL)
                .reduce((earlier, later) -> later);
        Consignment earlier = register.decisions(register.get(submission.run())).consignments().stream()
                .filter(one -> SubjectKeys.of(one).equals(submission.subject()))
                .findFirst()
                .orElseThrow();
        if (refusal.isEmpty() && earlier.cleared()) {
            // What the border or another market accepts may still not be exported to this one.
            EarlierFindings.asAReport(earlier, goods)
                    .flatMap(this::alone)
                    .filter(again -> causeOf(again) == StopCause.BLOCKED)
                    .ifPresent(again -> add(submission, submission.run(), StopCause.BLOCKED, what, again));
            return;
        }
        add(
                submission,
                refusal.map(StoryStep::record).orElse(submission.run()),
                refusal.isPresent() ? StopCause.REFUSED : causeOf(earlier),
                what,
                earlier);
    }

    private void addOfADeclared(DeclaredStory story, Message what) {
        boolean isItsOwn = story.submission().id() == own.submission().id();
        List<StoryStep> checklists = story.steps(StepKind.CHECKLIST);
        story.last(StepKind.REFUSAL)
                .ifPresent(refusal -> add(
                        story.submission(),
                        refusal.record(),
                        StopCause.REFUSED,
                        what,
                        checklists.stream()
                                .filter(step -> step.record() < refusal.record())
                                .reduce((earlier, later) -> later)
                                .map(step -> decisionIn(story, step))
                                .orElse(null)));

        // Results that stop it now are no earlier stop.
        boolean isStoppedNow = isItsOwn && decision != null && !decision.cleared();
        Map<List<Long>, StoryStep> blocked = new LinkedHashMap<>();
        for (StoryStep checklist : checklists) {
            ChecklistEntry entry = story.entry(checklist.record());
            if (entry.answer().clearance() == Clearance.BLOCKED
                    && !(isStoppedNow && own.basis().containsAll(entry.basis()))) {
                blocked.putIfAbsent(entry.basis(), checklist);
            }
        }
        blocked.values()
                .forEach(checklist -> add(
                        story.submission(), checklist.record(), StopCause.BLOCKED, what, decisionIn(story, checklist)));

        if (isItsOwn || checklists.stream().anyMatch(checklist -> goods.isTheLotOf(story.entry(checklist.record())))) {
            addReportsLeftOut(story, what);
        } else {
            addReportsJudgedElsewhere(story, what);
        }
    }

    /**
     * A report that was taken off, or went with another consignment of the lot, may never have met this market. Nor may
     * a column that is ignored.
     */
    private void addReportsLeftOut(DeclaredStory story, Message what) {
        List<SentReport> attached =
                own.reports().stream().map(step -> own.report(step.record())).toList();
        for (StoryStep step : story.steps(StepKind.REPORT)) {
            SentReport sent = story.report(step.record());
            if (sent.reading().hasALayout()) {
                alone(sent.withNothingIgnored())
                        .filter(whole -> causeOf(whole) == StopCause.BLOCKED && decision != null && decision.cleared())
                        .ifPresent(whole -> add(story.submission(), step.record(), StopCause.BLOCKED, what, whole));
            }
            if (attached.stream().noneMatch(other -> other.isTheSameTableAs(sent) && other.isReadLike(sent))) {
                alone(sent).ifPresent(alone -> add(story.submission(), step.record(), causeOf(alone), what, alone));
            }
        }
    }

    /** Wherever a report on such goods was filed, and whether or not a market judged it there, this one judges it. */
    private void addReportsJudgedElsewhere(DeclaredStory story, Message what) {
        for (StoryStep step : story.steps(StepKind.REPORT)) {
            SentReport sent = story.report(step.record());
            if (judge.readAttached(sent, goods.declaration()).samples().stream()
                    .anyMatch(sample -> !sample.otherFood() || goods.mayBeItsFood(sample.food()))) {
                alone(sent)
                        .filter(again -> causeOf(again) == StopCause.BLOCKED)
                        .ifPresent(again -> add(story.submission(), step.record(), StopCause.BLOCKED, what, again));
            }
        }
    }

    /** Returns the answer on one report by itself, if it is not cleared. */
    private Optional<Consignment> alone(SentReport sent) {
        return judge.judge(List.of(judge.readAttached(sent, goods.declaration())), goods.declaration())
                .map(JudgedReports::decision)
                .filter(answer -> !answer.cleared());
    }

    private void add(Submission of, long record, StopCause cause, Message what, @Nullable Consignment earlier) {
        List<ResultChange> changed = earlier == null ? List.of() : changes.since(earlier);
        List<ResultChange> stopping =
                changed.stream().filter(ResultChange::stopped).toList();
        String day = register.get(record).authorship().recordedAt().substring(0, "YYYY-MM-DD".length());
        Message text = switch (cause) {
            case REFUSED -> message("export.stop.refused", what, day, record);
            case BLOCKED -> message("export.stop.blocked", what, day, record);
            case HELD -> message("export.stop.held", what, day, record);
        };
        stops.putIfAbsent(
                List.of(of.id(), cause, stopping), new EarlierStop(record, cause, text, !stopping.isEmpty(), changed));
    }

    private static @Nullable Consignment decisionIn(DeclaredStory story, StoryStep checklist) {
        JudgedReports judged = story.checked(checklist.record()).judged();
        return judged == null ? null : judged.decision();
    }

    private static StopCause causeOf(Consignment stopped) {
        return Clearance.of(stopped) == Clearance.BLOCKED ? StopCause.BLOCKED : StopCause.HELD;
    }
}
