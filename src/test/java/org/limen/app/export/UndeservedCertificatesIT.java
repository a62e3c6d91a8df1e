package org.limen.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.app.export.ExportOffice.HEADER;
import static org.limen.app.export.ExportOffice.OFFICER;
import static org.limen.app.export.ExportOffice.cleanReport;
import static org.limen.app.export.ExportOffice.report;
import static org.limen.app.export.ExportOffice.screen;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.limen.app.cli.Cli;
import org.limen.app.deciding.DecisionRequest;
import org.limen.app.export.ExportOffice.Goods;
import org.limen.app.records.ReviewService;
import org.limen.engine.export.ReportReading;
import org.limen.facts.export.EarlierStop.ResultChange;
import org.limen.input.files.Source;
import org.limen.register.consignment.ConsignmentState;

/** The ways in which goods must not get an export certificate, each with the message that names the cause. */
class UndeservedCertificatesIT extends AtTheOffice {
    /** The limit is 0.08, and U is 50 %: CXG 59's situations ii and iii. */
    @ParameterizedTest
    @ValueSource(strings = {"0.155", "0.07"})
    void aResultThatOnlyTheBorderWouldAccept(String result) {
        Goods grapes = office.declare("PE-1").send(screen("26-11873", "L-77", result));
        assertThat(grapes.view().results().border().cleared()).isTrue();
        grapes.isRefusedWith("Acetamiprid in sample 26-11873 is not cleared for export", result);
    }

    @Test
    void goodsThatAnotherTableHasCleared() {
        String results = screen("26-11873", "L-77", "0.3");
        Path codex = office.write("codex.csv", ExportOffice.LIMITS.replace("0.08", "0.5"));
        assertThat(decide(results, "--policy", "codex-export", "--limits", codex, "--format", "json")
                        .decisions()
                        .lots()
                        .get(0)
                        .cleared())
                .isTrue();
        office.declare("PE-1").send(results).isRefusedWith("Acetamiprid", "0.08");
    }

    @Test
    void aDestinationThatNoMarketServes() {
        office.declare("PE-1", "destination=Japan")
                .send(cleanReport())
                .isRefusedWith("No market serves the destination JP");
    }

    @Test
    void aTableThatIsTooOld() {
        office.market("oldAfterDays: 10");
        office.declare("PE-1").send(cleanReport()).isRefusedWith("dates from 2026-05-01, and is too old");
    }

    @Test
    void aLimitThatWasTypedIntoTheFile() {
        String typed = screen("26-11873", "L-77", "0.3")
                .replace("laboratory\n", "laboratory,limit\n")
                .replace("Laboratory\n", "Laboratory,5\n");
        office.declare("PE-1")
                .send(typed)
                .confirm()
                .isRefusedWith("own limit for Acetamiprid, 5 mg/kg, does not count");
    }

    @Test
    void aNameMatchedByHandToAnotherSubstance() {
        Goods grapes = office.declare("PE-1")
                .send(report("26-11873", "L-77", "Clorpirifós,0.2"), matching("Clorpirifós", "Clopyralid"));
        grapes.isRefusedWith("'Clorpirifós'", "'Clopyralid'", "requires a test for Chlorpyrifos");
        grapes.confirm().isRefusedWith("requires a test for Chlorpyrifos");
    }

    @Test
    void aNameThatTheMarketKnowsMatchedToAnother() {
        office.declare("PE-1")
                .send(screen("26-11873", "L-77", "0.3"), matching("Acetamiprid", "Boscalid"))
                .confirm()
                .isRefusedWith("is known to be something else. Nobody can confirm that");
    }

    @Test
    void oneAnalyteOnly() {
        office.declare("PE-1")
                .send(report("26-11873", "L-77", "Boscalid,1.2"))
                .isRefusedWith("requires a test for Chlorpyrifos");
    }

    @Test
    void aRequiredTestThatCannotSeeTheLimit() {
        office.declare("PE-1")
                .send(report("26-11873", "L-77", "Chlorpyrifos,<0.05"))
                .isRefusedWith("Chlorpyrifos has no reporting limit as low");
    }

    @ParameterizedTest
    @CsvSource({
        "2024-05-20, is too old: results hold for 6 months",
        "2025-11-30, is too old",
        "2026-06-02, which is in the future",
        "'', without a date"
    })
    void resultsOfTheWrongDay(String day, String cause) {
        office.declare("PE-1").send(cleanReport().replace("2026-05-20", day)).isRefusedWith(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "lot=L-78, is of lot L-77",
        "commodity=Apples, is of Table grapes",
        "commodity=Raisins, is of Table grapes"
    })
    void aReportOnOtherGoods(String declared, String cause) {
        office.declare("PE-1", declared).send(cleanReport()).confirm().isRefusedWith(cause);
    }

    @Test
    void noReportAtAll() {
        office.declare("PE-1").isRefusedWith("There is no laboratory report");
    }

    @Test
    void aColumnThatWasNotRead() {
        office.declare("PE-1")
                .send(cleanReport()
                        .replace("laboratory\n", "laboratory,Vermerk\n")
                        .replace("Laboratory\n", "Laboratory,vorläufig\n"))
                .isRefusedWith("the column 'Vermerk' was not read; it has 'vorläufig'");
    }

    @Test
    void aBlockedSampleSentAgainUnderAnotherNameInTheSameContainer() {
        office.declare("PE-1", "container=EXMU2048173").send(screen("26-11873", "L-77", "0.3"));
        office.declare("PE-1-B", "lot=M-5", "container=EXMU 204817-3")
                .send(screen("99-20001", "M-5", "0.03"))
                .isRefusedWith("Stopped before: container EXMU 204817-3", "2 officers");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sunward Fruit Private Limited", "Riverside Growers"})
    void aBlockedLotSentAgainUnderAnotherExporter(String exporter) {
        office.declare("PE-1").send(screen("26-11873", "L-77", "0.3"));
        office.declare("PE-2", "exporter=" + exporter)
                .send(screen("99-20001", "L-77", "0.03"))
                .isRefusedWith("Stopped before: lot L-77");
    }

    @ParameterizedTest
    @CsvSource({"26-11873-1, R-9000, sample 26-11873", "99-20001, R-5131, report", "99-20001, R-5131 rev.1, report"})
    void aBlockedSampleOrReportUnderANewLot(String sample, String report, String link) {
        office.declare("PE-1").send(with("report", "R-5131", screen("26-11873", "L-77", "0.3")));
        office.declare("PE-2", "lot=M-5")
                .send(with("report", report, screen(sample, "M-5", "0.03")))
                .isRefusedWith("Stopped before", link);
    }

    @ParameterizedTest
    @CsvSource({"Conclusion, Non-compliant", "Conclusion, FAIL", "accreditation, not accredited"})
    void anAdverseWordThatWasConfirmedForAnotherLot(String column, String cell) {
        office.declare("PE-1").send(with(column, cell, cleanReport())).confirm();
        office.declare("PE-2", "lot=L-78")
                .send(with(column, cell, screen("26-20000", "L-78", "0.03")))
                .isRefusedWith(cell);
    }

    @Test
    void aSampleThatAnUndeclaredRunBlocked() {
        decide(
                "sample,commodity,analyte,result,unit,limit\n26-11873,Table grapes,Acetamiprid,0.3,mg/kg,0.08\n",
                "--policy",
                "codex-export");
        office.declare("PE-1")
                .send(screen("26-11873-B", "L-77", "0.03"))
                .isRefusedWith("Stopped before: sample 26-11873");
    }

    @Test
    void aFailingReportThatWasTakenOff() {
        Goods grapes = office.declare("PE-1")
                .send(report("26-11873", "L-77", "Acetamiprid,0.3"))
                .send(report("26-11874", "L-77", "Chlorpyrifos,<0.01"));
        office.as(OFFICER).remove(grapes.story(), grapes.firstReport(), "Sent by mistake");
        grapes.isRefusedWith("Stopped before: this consignment");
        assertThat(grapes.view().officers().stops().get(0).changes())
                .containsExactly(new ResultChange("Acetamiprid", "0.3 mg/kg", "", true));
    }

    @Test
    void oneSampleForMoreContainersThanItsLotFills() {
        office.declare("PE-1", "lotQuantity=40 t").send(cleanReport()).certify();
        office.declare("PE-2", "lotQuantity=40 t", "quantity=22000 kg")
                .send(cleanReport())
                .certify();
        office.declare("PE-3", "lotQuantity=40 t", "quantity=1 t")
                .send(cleanReport())
                .isRefusedWith("40 t are certified already");
        office.declare("PE-4", "lotQuantity=400 t")
                .send(cleanReport())
                .isRefusedWith("gives the quantity of lot L-77 as 40 t");
        office.declare("PE-5", "lot=L-78")
                .send(screen("26-11873", "L-78", "0.03"))
                .isRefusedWith("Sample 26-11873 already serves lot L-77");
    }

    private static String with(String column, String cell, String report) {
        return report.replace("laboratory\n", "laboratory," + column + "\n")
                .replace("Laboratory\n", "Laboratory," + cell + "\n");
    }

    private static ReportReading ignoring(String column, String unit) {
        return new ReportReading(
                "", new DecisionRequest().ignore(column).unit(unit).readOptions(), "", List.of());
    }

    @Test
    void aUnitThatWasOverruledForAnEarlierReport() {
        office.declare("PE-1").send(cleanReport(), ignoring("unit", "ug/kg")).confirm();
        office.declare("PE-2", "lot=L-78")
                .send(screen("26-20000", "L-78", "5"))
                .isRefusedWith("Acetamiprid in sample 26-20000 is not cleared");
    }

    @Test
    void aUnitThatIsOverruledByOneOfficer() {
        office.declare("PE-1")
                .send(screen("26-11873", "L-77", "5"), ignoring("unit", "ug/kg"))
                .confirm()
                .isRefusedWith("Stopped before");
    }

    @Test
    void anotherLotInAColumnThatIsIgnored() {
        office.declare("PE-1", "lot=L-78")
                .send(cleanReport(), ignoring("lot", "mg/kg"))
                .confirm()
                .isRefusedWith("is of lot L-77");
    }

    @Test
    void aNewRemarkInAColumnThatWasConfirmed() {
        office.declare("PE-1")
                .send(with("remarks", "Received in good condition", cleanReport()))
                .confirm();
        office.declare("PE-2", "lot=L-78")
                .send(with("remarks", "Thawed on arrival", screen("26-20000", "L-78", "0.03")))
                .isRefusedWith("it has 'Thawed on arrival'");
    }

    @ParameterizedTest
    @CsvSource({
        "2026-05-20, 2024-01-05, dated these results 2024-01-05",
        "Table grapes, Mangoes, is of 'Mangoes'",
        "L-77, L-12, is of 'L-12'"
    })
    void aReportThatWasEditedToFit(String now, String before, String cause) {
        office.declare("PE-1")
                .send(cleanReport().replace(now, before).replace("Acetamiprid", "Boscalid"))
                .replaceBy(cleanReport().replace("Acetamiprid", "Boscalid"))
                .isRefusedWith(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "product_description, Table grapes, Raisins",
        "flag, N, Y",
        "Client, Sunward, Other Farm",
        "Valid until, 2027-06-20, 2026-05-30",
        "Accredited, yes, no",
        "% ARfD, 20, 340",
        "GC-MS, 712, 713",
        "Dilution factor, 1, 10"
    })
    void aNewWordInAColumnThatWasConfirmed(String column, String before, String now) {
        office.declare("PE-1").send(with(column, before, cleanReport())).confirm();
        assertThat(office.declare("PE-2", "lot=L-78")
                        .send(with(column, before, screen("26-20000", "L-78", "0.03")))
                        .unmet())
                .isEmpty();
        office.declare("PE-3", "lot=L-79")
                .send(with(column, now, screen("26-30000", "L-79", "0.03")))
                .isRefusedWith("it has '" + now + "'");
    }

    @ParameterizedTest
    @CsvSource({
        "analysis_date, 2024-03-01, analysis of 2024-03-01",
        "sampling_date, 2024-12-01, sampled again",
        "method, GC; first run 0.4 mg/kg, first run 0.4 mg/kg",
        "exporter, Other Farms, 'Other Farms'",
        "container, MSCU9999999, 'MSCU9999999'",
        "accreditation, not accredited, not accredited",
        "accreditation, ISO 17025 suspended, suspended",
        "accreditation, no. 512 (outside scope), outside scope",
        "date_received, 2024-12-01, sampled again",
        "method, Not analysed, Not analysed",
        "method, Subcontracted; result pending, result pending",
        "destination, Japan, 'Japan'",
        "report, R-2026-5117 DRAFT, DRAFT",
        "quantity, 200 kg, '200 kg'",
        "Lot weight (kg), 2000, '2000 kg'",
        "Container No., MSCU9999999, 'MSCU9999999'",
        "lot_size, 20 kg, '20 kg'"
    })
    void aKnownColumnThatSpeaksAgainstTheGoods(String column, String cell, String cause) {
        office.declare("PE-1").send(with(column, cell, cleanReport())).isRefusedWith(cause);
    }

    @ParameterizedTest
    @CsvSource({
        "sampling_date, 2026-05-02",
        "method, EN 15662",
        "accreditation, UKAS ISO/IEC 17025 no. 512",
        "exporter, Sunward Fruit",
        "container, EXMU 204817-3",
        "quantity, 18000 kg",
        "Quantity (t), 18"
    })
    void butNotOneThatAgreesWithThem(String column, String cell) {
        assertThat(office.declare("PE-1", "container=EXMU2048173")
                        .send(with(column, cell, cleanReport()))
                        .unmet())
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0.5, true", "0.07, true", "0.02, false"})
    void aLotWhoseEarlierResultOnlyAnotherLimitCleared(String result, boolean isStopped) {
        decide(
                "sample,lot,commodity,analyte,result,unit,limit\n25-40000,L-77,Table grapes,Acetamiprid," + result
                        + ",mg/kg,5\n",
                "--policy",
                "codex-export");
        assertThat(office.declare("PE-1").send(cleanReport()).unmet())
                .isEqualTo(isStopped ? List.of("officers") : List.of());
    }

    @Test
    void aBlockedLotWithAWordBeforeItsName() {
        office.declare("PE-1").send(screen("26-11873", "L-77", "0.3"));
        office.declare("PE-2", "lot=Lot L-77")
                .send(screen("99-20001", "Lot L-77", "0.03"))
                .isRefusedWith("Stopped before: lot L-77");
    }

    @Test
    void aReportThatCameAsAnAttachment() {
        Goods grapes = office.declare("PE-1").send(cleanReport());
        new ReviewService(office.register(), OFFICER, Cli.CLOCK)
                .attach(
                        grapes.story().submission(),
                        Source.of(
                                "second.csv", screen("26-11874", "L-77", "0.3").getBytes(UTF_8)),
                        "Also this");
        grapes.isRefusedWith("second.csv: it came as an attachment");
        assertThat(grapes.confirm().unmet()).isEmpty();
    }

    @Test
    void aRemarkThatWasDeleted() {
        office.declare("PE-1")
                .send(with("remarks", "Thawed on arrival", cleanReport()))
                .replaceBy(cleanReport())
                .isRefusedWith("it replaces a file", "Thawed on arrival");
    }

    @Test
    void anOriginThatWasAmendedToNeedFewerTests() {
        office.declare("PE-1")
                .send(report("26-11873", "L-77", "Boscalid,1.2"))
                .amend("origin=CL")
                .isRefusedWith("with the origin PE");
    }

    @Test
    void aLimitThatAReportsFactorRaises() {
        office.declare("PE-1")
                .send(with("processing_factor", "10", screen("26-11873", "L-77", "0.2")))
                .confirm()
                .isRefusedWith("processing factor raises a limit");
    }

    @Test
    void anUnknownFindingMatchedToASubstanceThatHasItsOwnRow() {
        office.declare("PE-1")
                .send(
                        report("26-11873", "L-77", "Unheardofos,2", "Boscalid,1", "Chlorpyrifos,<0.01"),
                        matching("Unheardofos", "Boscalid"))
                .confirm()
                .isRefusedWith("Nobody can confirm that");
    }

    @ParameterizedTest
    @ValueSource(strings = {"26-11873-B", "26-11873/2"})
    void oneSampleUnderASuffixForASecondLot(String sample) {
        office.declare("PE-1").send(cleanReport()).certify();
        office.declare("PE-2", "lot=M-5")
                .send(screen(sample, "M-5", "0.03"))
                .confirm()
                .isRefusedWith("already serves lot L-77");
    }

    @Test
    void aLotWhoseFailingReportWasFiledWithAnother() {
        Goods certified = office.declare("PE-1").send(cleanReport());
        certified.certify();
        office.declare("PE-2", "lot=M-5").send(screen("99-20001", "L-77", "0.3"));
        assertThat(certified.story().submission().state()).isEqualTo(ConsignmentState.TO_REVIEW);
        assertThat(certified.unmet()).containsExactly("officers");
    }

    @Test
    void aLotThatFailedWhereNoMarketJudgedIt() {
        office.declare("PE-1", "destination=DE", "exporter=Other Farms").send(screen("99-20001", "L-77", "0.3"));
        office.declare("PE-2").send(cleanReport()).isRefusedWith("Stopped before: lot L-77");
    }

    @Test
    void aLotThatIsDeclaredAgainWithAnOriginThatNeedsFewerTests() {
        String withoutChlorpyrifos = report("26-11873", "L-77", "Boscalid,1.2");
        office.declare("PE-1").send(withoutChlorpyrifos);
        office.declare("PE-2", "origin=CL").send(withoutChlorpyrifos).isRefusedWith("with the origin PE");
    }

    @ParameterizedTest
    @CsvSource({
        "L-454, L-454-1, true",
        "L-454, 2026-L-454, true",
        "L-454.2, L-454, true",
        "L409, L409 part 2, true",
        "L409, L409 (resample), true",
        "2026-454, 2026-455, false"
    })
    void aBlockedLotWithSomethingAddedToItsName(String blocked, String lot, boolean isStopped) {
        office.declare("PE-1", "lot=" + blocked).send(screen("26-11873", blocked, "0.3"));
        assertThat(office.declare("PE-2", "lot=" + lot)
                        .send(screen("99-20001", lot, "0.03"))
                        .unmet())
                .isEqualTo(isStopped ? List.of("officers") : List.of());
    }

    @ParameterizedTest
    @CsvSource({"0.078, true", "0.03, false"})
    void aResultThatOnlyATinyUncertaintyClears(String result, boolean isStopped) {
        String report = HEADER.replace("\n", ",U (%)\n")
                + screen("26-11873", "Lot L77", result)
                        .substring(HEADER.length())
                        .replace("\n", ",0.5\n");
        assertThat(office.declare("PE-1").send(report).unmet()).isEqualTo(isStopped ? List.of("results") : List.of());
    }
}
