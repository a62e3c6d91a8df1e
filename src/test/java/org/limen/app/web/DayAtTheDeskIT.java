package org.limen.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.app.web.StaffedDesk.EXPORTER;
import static org.limen.app.web.StaffedDesk.OFFICER;
import static org.limen.app.web.StaffedDesk.SECOND_OFFICER;
import static org.limen.app.web.StaffedDesk.SUPERVISOR;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.limen.app.cli.Cli;
import org.limen.output.certificate.pdf.SealCheck;
import org.limen.testing.Authorities;
import org.openqa.selenium.Keys;

/** The desk in a real browser. Each page is checked with axe-core at two widths. */
class DayAtTheDeskIT {
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final String ODD_HEADERS = "Kennung X,Sorte Y,Stoff Z,Zahl Q,unit\n";

    @TempDir
    Path folder;

    private StaffedDesk desk;
    private Browser browser;

    @BeforeEach
    void open() {
        Authorities.sealing(folder);
        desk = new StaffedDesk(folder);
        browser = new Browser(desk.client());
    }

    @AfterEach
    void close() {
        if (browser != null) {
            browser.close();
        }
        desk.close();
    }

    private void signIn(String person) {
        browser.type("[name=token]", desk.token(person)).press("main button");
    }

    private void handOver(String person, String path) {
        browser.press("#sign-out").open(path);
        signIn(person);
    }

    private Browser upload(String name, String rows) {
        return browser.type("#file", Cli.write(folder, name, rows)).press("#read");
    }

    private Browser declare(String reference) {
        browser.press("#declare")
                .type("[name=reference]", reference)
                .type("[name=exporter]", "Sunward " + MARKUP)
                .type("[name=consignee]", "Northland Fresh")
                .choose("[name=origin]", "PE")
                .choose("[name=destination]", "NL")
                .type("[name=commodity]", "Table grapes")
                .type("[name=lot]", "LOT")
                .type("[name=quantity]", "18 t")
                .type("[name=container]", "EXMU2048173");
        return browser;
    }

    private Browser sendReport(String rows) {
        return browser.type("#file", Cli.write(folder, "report.csv", rows)).press("#attach-report");
    }

    @Test
    void threePagesLeadToASealedExportCertificate() throws Exception {
        browser.open("/");
        signIn(OFFICER);
        declare("PE-1").inspect("declaration").press("#declare").inspect("export-declared");
        sendReport(StaffedDesk.REPORT)
                .inspect("export-to-certify")
                .press("#certify")
                .inspect("export-certificate");
        assertThat(browser.text()).contains("Export certificate", "WL-000001", MARKUP);
        Path pdf = desk.client()
                .download(
                        browser.find("#pdf").getDomAttribute("href"),
                        desk.token(OFFICER),
                        folder.resolve("certificate.pdf"));
        assertThat(SealCheck.of(Files.readAllBytes(pdf)).seal()).isEqualTo(SealCheck.SealState.VALID);
        String publicPage = browser.press("#back").find(".public").getDomAttribute("href");
        browser.press("#sign-out").open(publicPage).inspect("export-public-page");
        assertThat(browser.text())
                .contains("In force", "Table grapes", "EXMU2048173", "18 t", "Netherlands (NL)", "2026-10-01")
                .doesNotContain("0.2");
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    void anExportersOddReportIsReadConfirmedAndApprovedAfterAStop() {
        browser.open("/");
        signIn(EXPORTER);
        declare("PE-1").type("[name=lotQuantity]", "plenty").press("#declare");
        assertThat(browser.text()).contains("'plenty' is not a quantity");
        browser.find("[name=lotQuantity]").clear();
        String consignment = browser.press("#declare").path();
        sendReport(StaffedDesk.REPORT.replace("0.2", "2"))
                .unfold("#send")
                .choose("[name=replaces]", "3")
                .type("#send [name=reason]", "Tested again");
        sendReport(StaffedDesk.REPORT.replace("result", "Zahl Q").replace("Acetamiprid", "Mospilan"))
                .choose("[name=column-5]", "result")
                .inspect("export-reading")
                .press("#again");
        assertThat(browser.text()).contains("An officer must look at this").doesNotContain("Confirm the ticked");

        handOver(OFFICER, "/");
        browser.inspect("home-with-consignments")
                .press("tbody a")
                .press(".reading")
                .type("[name='alias:substance:Mospilan']", "Acetamiprid")
                .press("#again")
                .inspect("export-to-confirm");
        browser.type(".point:nth-of-type(1) input", Keys.SPACE)
                .type(".point:nth-of-type(2) input", Keys.SPACE)
                .press("#confirm");
        browser.inspect("export-to-approve")
                .type("#checklist textarea", "A new sample")
                .press("#approve");
        assertThat(browser.text()).contains("1 so far").doesNotContain("Issue the export certificate");

        handOver(SECOND_OFFICER, consignment + "?language=es");
        browser.type("#checklist textarea", "De acuerdo")
                .press("#approve")
                .inspect("export-in-spanish")
                .press("#certify");
        assertThat(browser.text()).contains("Certificado de exportación", "Mospilan (entendido como Acetamiprid)");
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    void aConsignmentGoesFromOddHeadersToASealedCertificateAndItsWithdrawal() throws Exception {
        takeInAReportWithOddHeaders();
        browser.type("[name=text]", "Asked the laboratory to test again").press("#comment");
        browser.type("[name=file]", Cli.write(folder, "sampling report.txt", "Invented"))
                .press("#attach");
        browser.press(".follow-up").type("[name=layout]", "Harbour");
        upload("re-test.csv", ODD_HEADERS + "G-7/B,Table grapes,Mospilan,0.20,mg/kg\n")
                .press("#confirm");
        assertThat(browser.text())
                .contains("A second person must approve", "someone other than " + OFFICER)
                .doesNotContain("Approve the clearance", "Issue statement");

        handOver(SECOND_OFFICER, "/consignments?state=to-approve");
        browser.inspect("queue")
                .press("tbody a")
                .inspect("consignment-to-approve")
                .type("[name=reason]", "The first extract was contaminated")
                .press("[value=approval]");
        browser.press("[name=subject]").inspect("certificate");
        assertThat(browser.text())
                .contains(
                        "Statement of conformity",
                        "WL-000001",
                        MARKUP,
                        "First reported asG-7",
                        OFFICER + " recorded these, and " + SECOND_OFFICER + " approved");
        Path pdf = desk.client()
                .download(
                        browser.find("#pdf").getDomAttribute("href"),
                        desk.token(SECOND_OFFICER),
                        folder.resolve("certificate.pdf"));
        assertThat(SealCheck.of(Files.readAllBytes(pdf)).seal()).isEqualTo(SealCheck.SealState.VALID);
        String publicPage =
                URI.create(browser.find(".notes a").getDomAttribute("href")).getPath();
        String consignment = browser.press("#back").path();

        browser.press("#sign-out").open(publicPage).inspect("public-page");
        assertThat(browser.text())
                .contains("In force", "WL-000001", "Westland Food Authority")
                .doesNotContain("0.20", OFFICER);
        browser.open(consignment);
        signIn(OFFICER);
        browser.unfold(".withdraw")
                .type(".withdraw [name=reason]", "Shipped elsewhere")
                .press(".withdraw button")
                .inspect("consignment-withdrawn");
        assertThat(browser.text())
                .containsSubsequence(
                        "Its story",
                        "Results",
                        "Asked the laboratory",
                        "sampling report.txt",
                        "Re-test",
                        "Approval",
                        "Statement of conformity",
                        "Withdrawal");
        assertThat(browser.open(publicPage).text()).contains("Withdrawn").doesNotContain("In force", "Shipped");
        assertThat(List.of(
                        desk.register("verify").status(),
                        desk.register("replay").status()))
                .containsOnly(0);
        assertThat(browser.faults()).isEmpty();
    }

    @Test
    void aSupervisorUsesEveryOtherPage() throws Exception {
        browser.open("/");
        signIn(SUPERVISOR);
        assertThat(browser.press("[name=example]").text())
                .contains("EX-105", "never recorded")
                .doesNotContain("Confirm and record");
        desk.ask(
                OFFICER,
                "/decisions?policy=codex-export&name=march.csv&detail=exporter=Sunward&detail=origin=Westland",
                Files.readString(Path.of("fixtures/consignments.csv"))
                        + "EX-107,Rice,Lead,oops,mg/kg,,1,\nEX-108,Rice,Lead,0.9,mg/kg,,1,\n");
        desk.ask(
                OFFICER,
                "/decisions?market=northland",
                "sample,commodity,analyte,result,unit\nG-1,Table grapes,Acetamiprid,0.2,mg/kg\n");
        desk.ask(OFFICER, "/records/2/documents?subject=G-1", "");
        Map.of(
                        "run",
                        "/records/1",
                        "register",
                        "/records",
                        "consignments",
                        "/consignments",
                        "totals",
                        "/totals",
                        "policy",
                        "/policies/codex-export",
                        "error",
                        "/records/99",
                        "risk",
                        "/risk?policy=codex-export&policy=lenient")
                .forEach((name, path) -> browser.open(path).inspect(name));

        browser.open("/")
                .unfold("#typed")
                .type("[name=typed-sample]", "T")
                .type("[name=typed-analyte]", "a")
                .type("[name=typed-result]", "1,4 mg/kg")
                .type("[name=typed-limit]", "1 mg/kg")
                .unfold("#markets");
        Stream.of("codex-export", "japan-pesticides")
                .forEach(pack -> browser.type("[name=compare][value='policy:" + pack + "']", Keys.SPACE));
        assertThat(browser.press("#compare").inspect("comparison").text())
                .containsSubsequence("block-export", "accept");
        assertThat(browser.open("/policies")
                        .inspect("policies")
                        .press("#what-if")
                        .inspect("what-if")
                        .text())
                .contains("newly cleared", "EX-108");

        browser.open("/markets")
                .unfold(".acts")
                .inspect("markets")
                .type(".acts [name=file]", Cli.write(folder, "june.csv", StaffedDesk.LIMITS.replace("0.5", "0.1")))
                .type(".acts [name=date]", "05052026");
        assertThat(browser.press(".acts button").inspect("edition").text()).contains("WL-000001, G-1", "lowered");
        browser.press("#enact").type("[name=analyte]", "acetamiprid").type("[name=commodity]", "Uvas de mesa");
        assertThat(browser.press("#find").inspect("limit").text()).contains("0.1 mg/kg", "june.csv");

        useTheToolsAndOtherLanguages();
        assertThat(browser.faults()).isEmpty();
    }

    private void takeInAReportWithOddHeaders() {
        browser.open("/").inspect("sign-in");
        signIn(OFFICER);
        browser.inspect("intake-start").choose("#target", "market:northland");
        upload("report.csv", ODD_HEADERS + "G-7,Table grapes,Mospilan,<1,mg/kg\nG-7,Table grapes,Boscalid,1.2,mg/kg\n")
                .inspect("intake-refused");
        assertThat(browser.text()).contains("there is no result column");
        browser.choose("[name=column-1]", "sample")
                .choose("[name=column-2]", "commodity")
                .choose("[name=column-3]", "analyte")
                .choose("[name=column-4]", "result")
                .press("#again");
        browser.type("[name='alias:substance:Mospilan']", "Acetamiprid")
                .type("[name=detail-exporter]", MARKUP)
                .type("[name=detail-quantity]", "18 t")
                .press("#again")
                .inspect("intake-corrected");
        assertThat(desk.register("verify").out()).contains("0 records");
        browser.type("[name=saveLayout]", "Harbour laboratory")
                .press("#confirm")
                .inspect("consignment-to-review");
        assertThat(browser.text()).contains("Consignment G-7", "hold", "To review", MARKUP);
        assertThat(browser.source()).doesNotContain("<img");
    }

    private void useTheToolsAndOtherLanguages() {
        browser.open("/tools")
                .inspect("tools")
                .type("[name=file]", Path.of("fixtures/laboratory/pairs.csv").toAbsolutePath());
        assertThat(browser.press("#estimate").inspect("uncertainty").text()).contains("duplicates");
        assertThat(browser.open("/tools")
                        .type("[name=good]", "5")
                        .type("[name=bad]", "15")
                        .press("#design")
                        .inspect("plan")
                        .text())
                .contains("By attributes");

        assertThat(browser.open("/consignments/2?language=zh")
                        .inspect("consignment-zh")
                        .text())
                .contains("待审核");
        assertThat(browser.open("/consignments").text()).contains("待批准");
        assertThat(browser.open("/totals?language=fr").inspect("totals-fr").text())
                .contains("Totaux");
        assertThat(browser.open("/consignments?language=es")
                        .inspect("consignments-es")
                        .text())
                .contains("Por revisar");
    }
}
