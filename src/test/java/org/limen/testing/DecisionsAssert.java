package org.limen.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.limen.decision.Consignment;
import org.limen.decision.Decisions;
import org.limen.decision.DoubtReport;
import org.limen.decision.LotDecision;
import org.limen.decision.ResultDecision;
import org.limen.decision.SampleDecision;
import org.limen.facts.DoubtKind;
import org.limen.facts.Outcome;
import org.limen.problem.Problem;

/** What is expected of a run's decisions. Choose a sample, a lot or a result, then say what holds for it. */
public final class DecisionsAssert {
    private final Decisions decisions;
    private String subject = "";
    private String action = "";
    private boolean cleared;
    private List<ResultDecision> results = List.of();
    private List<String> remarks = List.of();
    private List<DoubtReport> doubts = List.of();

    DecisionsAssert(Decisions decisions) {
        this.decisions = decisions;
    }

    public Decisions decisions() {
        return decisions;
    }

    public DecisionsAssert sample(String name) {
        SampleDecision sample = only(decisions.samples(), one -> one.sample().equals(name));
        doubts = new Consignment(null, List.of(sample)).doubts();
        return about(
                "sample " + name,
                sample.action(),
                sample.cleared(),
                sample.results(),
                Stream.of(sample.statements(), sample.problems()));
    }

    public DecisionsAssert lot(String name) {
        LotDecision lot = only(decisions.lots(), one -> one.lot().equals(name));
        doubts = lot.doubts();
        return about(
                "lot " + name,
                lot.action(),
                lot.cleared(),
                List.of(),
                Stream.of(
                        lot.statements(),
                        lot.analytes().stream()
                                .map(LotDecision.Analyte::statement)
                                .toList()));
    }

    /** Returns the decision on the chosen sample's only result for an analyte. */
    public ResultDecision result(String analyte) {
        return only(results, one -> one.analyte().equals(analyte));
    }

    public DecisionsAssert isCleared() {
        assertThat(cleared).as("%s is cleared: %s", subject, remarks).isTrue();
        return this;
    }

    public DecisionsAssert isStopped() {
        assertThat(cleared).as("%s is cleared: %s", subject, remarks).isFalse();
        return this;
    }

    /** Expects it to be rejected, or to have a non-compliant result. */
    public DecisionsAssert isCondemned() {
        assertThat(condemned()).as("%s is condemned: %s", subject, remarks).isTrue();
        return this;
    }

    /** Expects it to be neither cleared nor condemned. */
    public DecisionsAssert isOpen() {
        assertThat(condemned()).as("%s is condemned: %s", subject, remarks).isFalse();
        return isStopped();
    }

    /** Asserts that it is {@code cleared}, {@code condemned} or {@code open}, as a table of cases says. */
    public DecisionsAssert is(String standing) {
        return switch (standing) {
            case "cleared" -> isCleared();
            case "condemned" -> isCondemned();
            case "open" -> isOpen();
            default -> throw new IllegalArgumentException(standing);
        };
    }

    /** Returns the run's notices. */
    public List<String> notices() {
        return decisions.summary().notices().stream().map(Problem::message).toList();
    }

    public DecisionsAssert hasAction(String expected) {
        assertThat(action).as("the action on %s: %s", subject, remarks).isEqualTo(expected);
        return this;
    }

    /** Expects each text in one of its sentences: a statement, a warning, a doubt, a problem or a limit's source. */
    public DecisionsAssert says(String... texts) {
        for (String text : texts) {
            assertThat(remarks)
                    .as("what is said of %s", subject)
                    .anySatisfy(remark -> assertThat(remark).contains(text));
        }
        return this;
    }

    /** Expects it to be neither cleared nor condemned, because of a doubt of one kind. */
    public DecisionsAssert isOpenFor(DoubtKind kind) {
        assertThat(doubts)
                .as("%s", remarks)
                .filteredOn(DoubtReport::stops)
                .extracting(DoubtReport::kind)
                .contains(kind.toString());
        return isOpen();
    }

    /** Expects a doubt of one kind that stops nothing. */
    public DecisionsAssert mentions(DoubtKind kind) {
        assertThat(doubts)
                .as("%s", remarks)
                .noneMatch(DoubtReport::stops)
                .extracting(DoubtReport::kind)
                .contains(kind.toString());
        return this;
    }

    public DecisionsAssert hasNoDoubt() {
        assertThat(doubts).isEmpty();
        return this;
    }

    private boolean condemned() {
        return Set.of("reject", "fail").contains(action)
                || results.stream().anyMatch(result -> result.verdict() == Outcome.NON_COMPLIANT);
    }

    private DecisionsAssert about(
            String name, String itsAction, boolean isCleared, List<ResultDecision> itsResults, Stream<List<?>> itsOwn) {
        subject = name;
        action = itsAction;
        cleared = isCleared;
        results = itsResults;
        Stream<List<?>> ofResults = results.stream()
                .flatMap(result -> Stream.of(List.of(result.statement(), result.limitSource()), result.warnings()));
        remarks = Stream.of(itsOwn, ofResults, Stream.<List<?>>of(doubts))
                .flatMap(Function.identity())
                .flatMap(List::stream)
                .map(String::valueOf)
                .toList();
        return this;
    }

    private static <T> T only(List<T> all, Predicate<T> wanted) {
        List<T> found = all.stream().filter(wanted).toList();
        assertThat(found).as("one of %s", all).hasSize(1);
        return found.get(0);
    }
}
