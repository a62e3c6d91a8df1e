package org.limen.engine.doubts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.limen.domain.results.SampleId;
import org.limen.engine.doubts.Trial.TrialDecision;
import org.limen.facts.DoubtKind;
import org.limen.problem.Message;

/** The weighing alone: each test says how a result comes out under each reading, and no rule fires. */
class DoubtWeigherTest {
    private static final Topic LEAD = new Topic(null, new SampleId("S"), 2, "Lead", "0.9");
    private static final RaisedDoubt OF_U = doubt(DoubtKind.LARGE_UNCERTAINTY);
    private static final RaisedDoubt OF_RECOVERY = doubt(DoubtKind.RECOVERY_IN_DOUBT);
    private static final TrialDecision CLEARED = TrialDecision.CLEARED;
    private static final TrialDecision REJECTED = new TrialDecision("reject", true);
    private static final TrialDecision REVIEWED = new TrialDecision("review", false);

    @Test
    void aDoubtWhoseReadingsAgreeIsOnlyMentioned() {
        assertThat(weigh(reading -> reading.choose(OF_U, List.of(CLEARED, CLEARED))))
                .containsExactly(new WeighedDoubt(OF_U, false, Set.of()));
    }

    @Test
    void aQuietDoubtWhoseReadingsAgreeIsNotEvenMentioned() {
        assertThat(weigh(reading -> reading.choose(OF_U.quietIf(true), List.of(REJECTED, REJECTED))))
                .isEmpty();
    }

    @Test
    void aDoubtWhoseReadingsDisagreeIsDecisive() {
        assertThat(weigh(reading -> reading.choose(OF_U, List.of(CLEARED, CLEARED, REJECTED))))
                .containsExactly(new WeighedDoubt(OF_U, true, Set.of()));
    }

    @Test
    void whereNoReadingClearsTheActionsOfAllAreKept() {
        assertThat(weigh(reading -> reading.choose(OF_U, List.of(REVIEWED, REJECTED))))
                .containsExactly(new WeighedDoubt(OF_U, true, Set.of("review", "reject")));
    }

    @Test
    void twoDoubtsThatMatterOnlyTogetherAreBothDecisive() {
        List<WeighedDoubt> weighed = weigh(reading -> {
            boolean otherU = reading.takesOther(OF_U);
            return reading.takesOther(OF_RECOVERY) && otherU ? REJECTED : CLEARED;
        });

        assertThat(weighed)
                .filteredOn(WeighedDoubt::decisive)
                .extracting(WeighedDoubt::doubt)
                .containsExactly(OF_U, OF_RECOVERY);
    }

    @Test
    void aDoubtThatOnlyTheOtherReadingRaisesIsWeighedToo() {
        List<WeighedDoubt> weighed =
                weigh(reading -> reading.takesOther(OF_U) && reading.takesOther(OF_RECOVERY) ? REJECTED : CLEARED);

        assertThat(weighed)
                .filteredOn(WeighedDoubt::decisive)
                .extracting(WeighedDoubt::doubt)
                .contains(OF_RECOVERY);
    }

    @Test
    void tooManyReadingsToTryClearNothing() {
        assertThat(weigh(reading -> reading.choose(OF_U, Collections.nCopies(257, CLEARED))))
                .containsExactly(new WeighedDoubt(OF_U, true, Set.of()));
    }

    private static List<WeighedDoubt> weigh(Function<Interpretation, TrialDecision> decide) {
        return DoubtWeigher.weigh(interpretation -> {
                    Trial trial = new Trial();
                    trial.put(LEAD, decide.apply(interpretation));
                    return trial;
                })
                .getOrDefault(LEAD, List.of());
    }

    private static RaisedDoubt doubt(DoubtKind kind) {
        return RaisedDoubt.of(kind, LEAD, Message.verbatim(kind.toString()));
    }
}
