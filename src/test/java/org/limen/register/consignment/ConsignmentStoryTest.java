package org.limen.register.consignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.domain.export.ExportTerms;
import org.limen.domain.export.SecondPersonGround;
import org.limen.engine.policy.Pack;
import org.limen.engine.policy.PackLocator;

/** Each test tells a consignment's story, a record at a time, and says where it then stands. No database is needed. */
class ConsignmentStoryTest {
    private List<SecondPersonGround> grounds =
            new Pack(PackLocator.standard().layers(ExportTerms.USUAL_CHECKLIST), Map.of()).secondPersonAfter();
    private static final String PACK = "codex-export";

    private final List<Submission> submissions = new ArrayList<>();
    private final List<StoryStep> steps = new ArrayList<>();
    private long records;

    @ParameterizedTest(name = "{0}, then [{1}]: {2}")
    @CsvSource(delimiter = '|', textBlock = """
        CLEARED |                               | TO_ISSUE
        CLEARED | COMMENT                       | TO_ISSUE
        CLEARED | CERTIFICATE                   | CERTIFIED
        CLEARED | REFUSAL NOTICE                | STOPPED
        BLOCKED |                               | TO_REVIEW
        BLOCKED | NOTICE                        | STOPPED
        HELD    | PROPOSAL                      | TO_APPROVE
        HELD    | PROPOSAL REFUSAL              | TO_ISSUE
        HELD    | PROPOSAL APPROVAL CERTIFICATE | CERTIFIED
        """)
    void theStateFollowsFromTheRulesAndTheOfficersSteps(Clearance byTheRules, String kinds, ConsignmentState state) {
        Submission results = sent(byTheRules, "0.9");
        for (String kind : kinds == null ? new String[0] : kinds.split(" ")) {
            step(results, StepKind.valueOf(kind), 0);
        }

        assertThat(story().stateOf(results)).isEqualTo(state);
    }

    @ParameterizedTest(name = "{0}, then cleared on {1}: {2}")
    @CsvSource(delimiter = '|', textBlock = """
        BLOCKED    | 0.9 | true
        BLOCKED    | 0.1 | true
        HELD       | 0.1 | true
        HELD       | 0.9 | false
        UNREADABLE | 0.1 | false
        CLEARED    | 0.1 | false
        """)
    void aClearanceAfterAStopMayNeedASecondPerson(Clearance first, String laterResults, boolean needsOne) {
        Submission earlier = sent(first, "0.9");
        Submission later = sent(Clearance.CLEARED, laterResults);

        assertThat(story().awaitsApproval(later)).isEqualTo(needsOne);
        assertThat(story().stateOf(earlier)).isEqualTo(ConsignmentState.OVERTAKEN);
    }

    @Test
    void aReTestThatClearsIsCertifiableOnlyOnceItIsApproved() {
        sent(Clearance.BLOCKED, "0.9");
        Submission reTest = sent(Clearance.CLEARED, "0.1");

        assertThatThrownBy(() -> story().requireCertifiable(reTest))
                .hasMessageStartingWith("record 1 did not clear S-1, so its clearance needs a second person");

        step(reTest, StepKind.APPROVAL, 0);

        assertThat(story().stateOf(reTest)).isEqualTo(ConsignmentState.TO_ISSUE);
    }

    @Test
    void aLaterStopBarsTheCertificateOfAnEarlierClearance() {
        Submission earlier = sent(Clearance.CLEARED, "0.1");
        sent(Clearance.HELD, "0.9");

        assertThatThrownBy(() -> story().requireCertifiable(earlier)).hasMessageStartingWith("record 2, a later run");
    }

    @Test
    void theSameResultsMayBeClearedUnderAnotherPolicyButChangedOnesNeedASecondPerson() {
        sent(Clearance.BLOCKED, "0.9");
        Submission same = sent(Clearance.CLEARED, "0.9", "codex-import");
        Submission changed = sent(Clearance.CLEARED, "0.1", "eu-pesticides");

        assertThat(story().awaitsApproval(same)).isFalse();
        assertThat(story().awaitsApproval(changed)).isTrue();
    }

    @Test
    void aWithdrawnCertificateIsNotInForce() {
        Submission results = sent(Clearance.CLEARED, "0.1");
        StoryStep certificate = step(results, StepKind.CERTIFICATE, 0);
        assertThat(story().certificatesInForce(results)).containsExactly(certificate);

        step(results, StepKind.WITHDRAWAL, certificate.record());

        assertThat(story().certificatesInForce(results)).isEmpty();
        assertThat(story().stateOf(results)).isEqualTo(ConsignmentState.WITHDRAWN);
    }

    @Test
    void aCommentDoesNotOutdateWhatAnOfficerHasSeen() {
        Submission results = sent(Clearance.HELD, "0.9");
        StoryStep proposal = step(results, StepKind.PROPOSAL, 0);
        step(results, StepKind.COMMENT, 0);

        assertThat(story().version()).isEqualTo(proposal.record());
    }

    private ConsignmentStory story() {
        return new ConsignmentStory(1, submissions, List.of(), steps);
    }

    private Submission sent(Clearance clearance, String results) {
        return sent(clearance, results, PACK);
    }

    private Submission sent(Clearance clearance, String results, String pack) {
        records++;
        Submission submission = new Submission(
                records,
                1,
                records,
                "S-1",
                "2026-06-01",
                new Submission.Receipt("", "sender", "sender", ""),
                new Submission.Goods("S-1", "Grapes", "", "", ""),
                new Submission.Ruling(pack, "", "", clearance, results, "lead", grounds),
                0,
                ConsignmentState.TO_REVIEW);
        submissions.add(submission);
        return submission;
    }

    private StoryStep step(Submission of, StepKind kind, long target) {
        StoryStep step = new StoryStep(++records, of.id(), kind, of.subject(), "", "officer", "", "", target);
        steps.add(step);
        return step;
    }
}
