package org.limen.app.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.limen.app.export.ExportOffice.OFFICER;
import static org.limen.app.export.ExportOffice.SECOND_OFFICER;
import static org.limen.app.export.ExportOffice.cleanReport;
import static org.limen.app.export.ExportOffice.report;
import static org.limen.app.export.ExportOffice.screen;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.limen.app.cli.Cli;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.documents.DocumentStatus.CertifiedGoods;
import org.limen.app.documents.DocumentStatus.Validity;
import org.limen.app.export.ExportOffice.Goods;
import org.limen.app.records.ReviewService;
import org.limen.app.replay.ReplayService;
import org.limen.app.replay.ReplayService.Replay;
import org.limen.engine.export.ReportReading;
import org.limen.facts.export.EarlierStop.ResultChange;
import org.limen.input.layout.ReadOptions;
import org.limen.register.RegisterRecord;
import org.limen.register.consignment.ConflictException;
import org.limen.register.consignment.ConsignmentState;
import org.limen.register.consignment.StepKind;
import org.limen.register.consignment.Submission;

/** The life of a declared consignment: confirmations, approvals, certificates and their replacements. */
class ExportServiceIT extends AtTheOffice {
    private static String withARemark(String report) {
        return report.replace("laboratory\n", "laboratory,Kühlkette\n").replace("Laboratory\n", "Laboratory,intakt\n");
    }

    @Test
    void aCleanConsignmentNeedsNothingButItsReport() {
        Goods grapes = office.declare("PE-1", "container=EXMU2048173");
        assertThat(grapes.view().state()).isEqualTo(ConsignmentState.DECLARED);
        assertThat(grapes.send(cleanReport()).view().state()).isEqualTo(ConsignmentState.TO_ISSUE);
        RegisterRecord certificate = grapes.certify();
        assertThat(office.status(certificate).goods())
                .isEqualTo(new CertifiedGoods("L-77", "EXMU2048173", "18 t", "NL", "2026-10-01"));
        assertThat(office.textOf(certificate))
                .contains(
                        "Export certificate",
                        "Peru (PE)",
                        "Netherlands (NL)",
                        "Westland Laboratory",
                        "covers only the substances listed")
                .doesNotContain("report.csv");
        assertThat(grapes.certify().id()).isEqualTo(certificate.id());
    }

    @Test
    void sayingTheSameAgainRecordsNothing() {
        office.declare("PE-1").send(cleanReport());
        long size = office.register().size();
        office.declare("PE-1").send(cleanReport()).confirm();
        assertThat(office.register().size()).isEqualTo(size);
        assertThatThrownBy(() -> office.declare("PE-1", "lot=L-78")).hasMessageContaining("declared already");
    }

    @Test
    void reportsAreJudgedTogether() {
        Goods grapes = office.declare("PE-1").send(report("26-11873", "L-77", "Boscalid,1.2"));
        assertThat(grapes.unmet()).containsExactly("tests");
        assertThat(grapes.send(report("26-11874", "L-77", "Chlorpyrifos,<0.01")).unmet())
                .isEmpty();
        assertThat(grapes.send(report("26-11875", "L-77", "Acetamiprid,0.3")).unmet())
                .containsExactly("results");
    }

    @Test
    void aCertificateExpiresWithItsOldestResults() {
        RegisterRecord certificate = office.declare("PE-1")
                .send(cleanReport().replace("2026-05-20", "2026-01-15"))
                .certify();
        office.moveTo("2026-07-15");
        assertThat(office.status(certificate).status()).isEqualTo(Validity.IN_FORCE);
        office.moveTo("2026-07-16");
        assertThat(office.status(certificate).status()).isEqualTo(Validity.EXPIRED);
    }

    @Test
    void aMarketsPeriodsComeBeforeThePacks() {
        office.market("resultsValidFor: 90 days\ncertificateValidFor: 10 days");
        assertThat(office.declare("PE-1").send(cleanReport()).view().checklist().expires())
                .isEqualTo("2026-06-11");
        office.declare("PE-2")
                .send(cleanReport().replace("2026-05-20", "2026-02-20"))
                .isRefusedWith("results hold for 90 days");
    }

    @Test
    void aConfirmedColumnServesThatSendersLaterFilesAlone() {
        assertThat(office.declare("PE-1")
                        .send(withARemark(cleanReport()))
                        .confirm()
                        .unmet())
                .isEmpty();
        assertThat(office.declare("PE-2", "lot=L-78")
                        .send(withARemark(screen("26-20000", "L-78", "0.02")))
                        .unmet())
                .isEmpty();
        assertThat(office.declare("PE-3", "lot=L-79", "exporter=Riverside")
                        .send(withARemark(screen("26-30000", "L-79", "0.02")))
                        .unmet())
                .containsExactly("reading");
    }

    @Test
    void aConfirmedNameIsPrintedAndServesLaterFiles() {
        Goods first = office.declare("PE-1")
                .send(report("26-11873", "L-77", "Cantus,1.2", "Chlorpyrifos,<0.01"), matching("Cantus", "Boscalid"));
        assertThat(first.unmet()).containsExactly("reading");
        assertThat(office.textOf(first.confirm().certify())).contains("Cantus (taken as Boscalid)");
        assertThat(office.declare("PE-2", "lot=L-78")
                        .send(report("26-20000", "L-78", "Cantus,1.1", "Chlorpyrifos,<0.01"))
                        .unmet())
                .isEmpty();
    }

    @Test
    void aConfirmedLayoutReadsLaterFiles() {
        ReadOptions options = new DecisionRequest().column("result", "Zahl Q").readOptions();
        office.declare("PE-1")
                .send(cleanReport().replace("result,", "Zahl Q,"), new ReportReading("", options, "", List.of()))
                .confirm();
        assertThat(office.declare("PE-2", "lot=L-78")
                        .send(screen("26-20000", "L-78", "0.02").replace("result,", "Zahl Q,"))
                        .view()
                        .checklist()
                        .met())
                .isTrue();
    }

    @Test
    void afterAStopTwoOfficersApproveWhatTheyHaveSeen() {
        Goods grapes = office.declare("PE-1").send(screen("26-11873", "L-77", "0.3"));
        assertThatThrownBy(() -> grapes.approveAs(OFFICER)).isInstanceOf(ConflictException.class);
        grapes.replaceBy(cleanReport());
        assertThat(grapes.view().state()).isEqualTo(ConsignmentState.TO_APPROVE);
        assertThat(grapes.view().officers().stops().get(0).changes())
                .containsExactly(new ResultChange("Acetamiprid", "0.3 mg/kg", "0.03 mg/kg", true));
        grapes.approveAs(OFFICER).isRefusedWith("1 so far");
        assertThatThrownBy(() -> grapes.approveAs("DAY OFFICER")).isInstanceOf(ConflictException.class);
        assertThatThrownBy(() -> office.as(SECOND_OFFICER).approve(grapes.story(), "stale", "Fine"))
                .hasMessageContaining("not as you last saw it");
        assertThat(office.textOf(grapes.approveAs(SECOND_OFFICER).certify()))
                .contains("Approved by", OFFICER, SECOND_OFFICER);
        grapes.amend("quantity=17 t").isRefusedWith("0 so far");
    }

    @Test
    void aReplacementCarriesTheAmendedDetails() {
        Goods grapes = office.declare("PE-1").send(cleanReport());
        RegisterRecord first = grapes.certify();
        assertThat(grapes.amend("container=EXMU7000001").view().certificate().amended())
                .containsExactly("container");
        RegisterRecord second = grapes.certify();
        assertThat(office.status(first).replacedBy()).isEqualTo("WL-000002");
        assertThat(office.textOf(second)).contains("EXMU7000001", "WL-000001", "Amended by the exporter");
    }

    @Test
    void aLaterReportThatBlocksOrARefusalWithdrawsTheCertificate() {
        Goods tested = office.declare("PE-1").send(cleanReport());
        RegisterRecord first = tested.certify();
        tested.send(report("26-11874", "L-77", "Acetamiprid,0.3"));
        Goods refused = office.declare("PE-2", "lot=L-78").send(screen("26-20000", "L-78", "0.02"));
        RegisterRecord second = refused.certify();
        office.as(OFFICER).refuse(refused.story(), "Mouldy");
        assertThat(List.of(first, second))
                .extracting(certificate -> office.status(certificate).status())
                .containsOnly(Validity.WITHDRAWN);
        refused.isRefusedWith("refused by an officer");
    }

    @Test
    void aStopPutsTheLotsOtherCertificatesBackInTheQueue() {
        Goods first = office.declare("PE-1", "lotQuantity=40 t").send(cleanReport());
        first.certify();
        office.declare("PE-2", "lotQuantity=40 t").send(screen("26-20000", "L-77", "0.3"));
        assertThat(first.story().submission().state()).isEqualTo(ConsignmentState.TO_REVIEW);
    }

    @Test
    void aChangedLimitShowsOnTheCertificateThatItTouches() {
        Goods grapes = office.declare("PE-1").send(cleanReport());
        grapes.certify();
        office.write(
                "markets/lowlands/limits.csv",
                ExportOffice.LIMITS.replace("Boscalid,Table grapes,5", "Boscalid,Table grapes,4"));
        assertThat(grapes.view().certificate().touched()).isEmpty();
        office.write("markets/lowlands/limits.csv", ExportOffice.LIMITS.replace("0.08", "0.02"));
        assertThat(grapes.view().certificate().touched()).containsExactly("Acetamiprid");
        assertThat(grapes.view().state()).isEqualTo(ConsignmentState.TO_REVIEW);
    }

    @Test
    void checklistsReplayWithoutTheirMarketOnALaterDay() throws IOException {
        office.declare("PE-1")
                .send(screen("26-11873", "L-77", "0.3"))
                .replaceBy(cleanReport())
                .approveAs(OFFICER)
                .approveAs(SECOND_OFFICER)
                .certify();
        Files.delete(folder.resolve("markets/lowlands/limits.csv"));
        assertThat(new ReplayService(office.register()).replay(List.of()))
                .hasSize(6)
                .allMatch(Replay::agrees);
    }

    @Test
    void noProposalAndNoFollowUpGetsRoundTheChecklist() {
        Submission declared = office.declare("PE-1")
                .send(screen("26-11873", "L-77", "0.3"))
                .story()
                .submission();
        ReviewService review = new ReviewService(office.register(), OFFICER, Cli.CLOCK);
        assertThatThrownBy(() -> review.decide(declared, StepKind.PROPOSAL, "Fine", OptionalLong.empty()))
                .hasMessageContaining("only its checklist clears it");
        assertThatThrownBy(() -> review.followUp(declared, "re-test", Map.of()))
                .hasMessageContaining("attach the further report");
    }

    @Test
    void aLotsNameAloneDoesNotTieAnotherExportersOtherFoodFromElsewhereToAStop() {
        office.declare("PE-1").send(screen("26-11873", "L-77", "0.3"));
        assertThat(office.declare("BR-1", "exporter=Riverside", "commodity=Mangoes", "origin=BR")
                        .unmet())
                .containsExactly("reports");
    }

    @Test
    void aReportingLimitThatWasAskedForNeedsNoSecondOfficer() {
        assertThat(office.declare("PE-1")
                        .send(cleanReport().replace("<0.01", "ND"))
                        .replaceBy(cleanReport())
                        .unmet())
                .isEmpty();
    }
}
