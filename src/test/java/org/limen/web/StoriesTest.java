package org.limen.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.web.StaffedDesk.AUDITOR;
import static org.limen.web.StaffedDesk.EXPORTER;
import static org.limen.web.StaffedDesk.OFFICER;
import static org.limen.web.StaffedDesk.OTHER_EXPORTER;
import static org.limen.web.StaffedDesk.SECOND_OFFICER;
import static org.limen.web.StaffedDesk.SUPERVISOR;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.text.Digest;

/** What officers can and cannot do to a consignment, through the JSON interface. */
class StoriesTest {
    private static final String HEADER = "sample,analyte,result,unit,limit,exporter\n";

    @TempDir
    Path folder;

    private StaffedDesk desk;

    @BeforeEach
    void open() {
        desk = new StaffedDesk(folder);
    }

    @AfterEach
    void close() {
        desk.close();
    }

    private void record(String person, String query, String... rows) {
        desk.ask(person, "/decisions?policy=codex-export" + query, HEADER + String.join("\n", rows));
    }

    private static String row(String sample, String result, String exporter) {
        return sample + ",Lead," + result + ",mg/kg,1," + exporter;
    }

    private int post(String person, String path) {
        return desk.send(person, "/api" + path, "").statusCode();
    }

    private String state(int consignment) {
        return desk.ask(AUDITOR, "/consignments/" + consignment, null)
                .at("/submissions/0/state")
                .asText();
    }

    private String status(int document) {
        return desk.ask(AUDITOR, "/records/" + document, null).get("status").asText();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   EX-7  | A  | ''                          | to-approve
   ex 07 | '' | ''                          | to-approve
   EX-7  | A  | &supersedes=1&reason=Typing | to-approve
   OTHER | '' | &follows=1&subject=EX-7     | to-approve
   EX-7  | A Fruit Ltd. | ''                | to-approve
   EX-7  | B  | &supersedes=1&reason=Typing | to-approve
   EX-7  | B  | ''                          | to-review
   """)
    void aBlockedSampleThatIsTypedInAgainNeedsASecondPerson(String name, String exporter, String query, String state) {
        record(OFFICER, "", row("EX-7", "5", "A"));
        record(OFFICER, query, row(name, "0.1", exporter));
        assertThat(state(1)).isEqualTo(state);
        assertThat(post(SECOND_OFFICER, "/records/2/documents?subject=" + name.replace(' ', '+')))
                .isEqualTo(state.equals("to-approve") ? 409 : 200);
    }

    @Test
    void aSampleOfABlockedLotIsKnownWhenItComesAlone() {
        desk.ask(
                OFFICER,
                "/decisions?policy=codex-export",
                "lot," + HEADER + "L," + row("S1", "5", "") + "\nM," + row("S1", "0.1", ""));
        record(OFFICER, "", row("S1", "0.1", ""));
        assertThat(List.of(
                        post(OFFICER, "/records/2/documents?subject=S1"),
                        post(OFFICER, "/records/1/documents?subject=M")))
                .containsExactly(409, 200);
    }

    @Test
    void supersedingALaterBlockDoesNotFreeTheEarlierClearance() {
        record(OFFICER, "", row("A", "0.1", ""));
        record(OFFICER, "", row("A", "5", ""));
        record(OFFICER, "&supersedes=2&reason=Gone", row("B", "0.1", ""));
        assertThat(desk.send(OFFICER, "/api/records/1/documents?subject=A", "").body())
                .contains("needs a second person");
    }

    @Test
    void mendingARowOrSupplyingALimitNeedsNobodyElse() {
        record(OFFICER, "", row("A", "oops", ""), "B,Lead,0.1,mg/kg,,");
        record(OFFICER, "", row("A", "0.1", ""), row("B", "0.1", ""));
        assertThat(List.of(state(1), state(2))).containsOnly("to-issue");
    }

    @Test
    void droppingARowOrRenamingInACorrectionOrChangingThePolicyDoesNotAvoidTheSecondPerson() {
        record(OFFICER, "", row("A", "oops", ""), "A,Cadmium,0.1,mg/kg,1,", row("B", "5", ""));
        record(OFFICER, "", "A,Cadmium,0.1,mg/kg,1,");
        desk.ask(OFFICER, "/decisions?policy=codex-import", HEADER + row("B", "0.1", ""));
        record(OFFICER, "", row("C", "5", ""), row("D", "0.1", ""));
        record(OFFICER, "&supersedes=4&reason=Names", row("Cx", "0.1", ""), row("D", "0.1", ""));
        assertThat(desk.ask(OFFICER, "/consignments?state=to-approve", null).findValuesAsText("name"))
                .containsExactly("Cx", "B", "A");
        assertThat(desk.ask(OFFICER, "/consignments?name=C", null).findValuesAsText("state"))
                .containsExactly("superseded");
    }

    @Test
    void aNoticeOnLaterResultsWithdrawsTheCertificateOnEarlierOnes() {
        record(OFFICER, "", row("A", "0.1", ""));
        post(OFFICER, "/records/1/documents?subject=A");
        record(OFFICER, "", row("A", "5", ""));
        assertThat(desk.send(OFFICER, "/consignments/1", null).body()).contains("Certificate 000001 is still in force");
        post(OFFICER, "/records/3/documents?subject=A");
        assertThat(status(2)).isEqualTo("withdrawn");
    }

    @Test
    void anotherSendersOtherFoodIsAnotherConsignmentAndNoFollowUp() {
        String header = "sample,commodity,analyte,result,unit\n";
        desk.ask(
                EXPORTER,
                "/decisions?market=northland&detail=quantity=18+t",
                header + "Q,Table grapes,Boscalid,1,mg/kg\nP,Table grapes,Boscalid,1,mg/kg");
        desk.ask(
                OTHER_EXPORTER,
                "/decisions?market=northland",
                header + "Q,Mangoes,Boscalid,99,mg/kg\nP,Table grapes,Boscalid,1,mg/kg");
        assertThat(post(OFFICER, "/records/1/documents?subject=Q")).isEqualTo(200);
        assertThat(desk.send(OTHER_EXPORTER, "/consignments.csv", null).body()).doesNotContain("18 t");
        assertThat(desk.send(OTHER_EXPORTER, "/api/records/2/file?name=markets/northland/limits.csv", null)
                        .statusCode())
                .isEqualTo(403);
        assertThat(desk.send(OFFICER, "/api/decisions?follows=1&subject=Q", header + "Q2,Apples,Boscalid,1,mg/kg")
                        .body())
                .contains("is of the same goods");
    }

    @Test
    void aRowCannotAddALimitToAMarketsLaw() {
        assertThat(desk.ask(
                                EXPORTER,
                                "/decisions?market=northland",
                                "sample,commodity,analyte,result,unit,limit\nA,Table grapes,Lead,1,mg/kg,5\nB,Table grapes,Lead,<0.01,mg/kg,5\nB,Table grapes,Boscalid,1,mg/kg,5")
                        .get("samples"))
                .map(sample -> sample.get("action").asText())
                .containsExactly("hold", "certify");
    }

    @Test
    void clearingAgainstTheRulesTakesTwoPeopleAndTheCertificateSaysSo() {
        record(EXPORTER, "", row("A", "0.9", ""));
        assertThat(post(OFFICER, "/consignments/1/decisions?decision=approval&reason=x"))
                .isEqualTo(409);
        assertThat(post(OFFICER, "/consignments/1/decisions?decision=proposal")).isEqualTo(422);
        assertThat(post(OFFICER, "/consignments/1/decisions?decision=proposal&reason=For+processing"))
                .isEqualTo(200);
        assertThat(post(OFFICER, "/consignments/1/decisions?decision=approval&reason=Mine"))
                .isEqualTo(409);
        assertThat(desk.ask(OFFICER, "/records/1/documents?subject=A", "")
                        .get("kind")
                        .asText())
                .isEqualTo("notice");
        assertThat(post(SECOND_OFFICER, "/consignments/1/decisions?decision=approval&reason=Agreed"))
                .isEqualTo(200);
        JsonNode certificate = desk.ask(OFFICER, "/records/1/documents?subject=A", "");
        assertThat(desk.send(EXPORTER, "/records/" + certificate.get("record"), null)
                        .body())
                .contains(
                        "Certificate of conformity",
                        "does not clear sample A",
                        "decision of " + OFFICER + ", approved by " + SECOND_OFFICER,
                        "For processing / Agreed",
                        "replaces no. 000001");
        assertThat(List.of(state(1), status(3))).containsExactly("certified", "replaced");
    }

    @Test
    void aFailingReTestWithdrawsItsOwnCertificateAndNoOther() {
        record(OFFICER, "", row("A", "0.1", "Sunward"), row("B", "0.1", "Riverside"));
        Stream.of("A", "B").forEach(name -> post(OFFICER, "/records/1/documents?subject=" + name));
        record(OFFICER, "&follows=1&subject=A&purpose=counter-sample", row("A2", "5", ""));
        assertThat(List.of(status(2), status(3), state(1), state(2)))
                .containsExactly("withdrawn", "in-force", "to-review", "certified");
        assertThat(desk.ask(OFFICER, "/consignments/1", null)
                        .at("/details/exporter")
                        .asText())
                .isEqualTo("Sunward");
    }

    @Test
    void supersedingARunOnThePageFirstShowsWhatItWithdraws() {
        record(OFFICER, "", row("A", "0.1", ""));
        post(OFFICER, "/records/1/documents?subject=A");
        String page = desk.send(
                        OFFICER,
                        "/decide",
                        "policy=codex-export&supersedes=1&reason=x"
                                + "&typed-sample=B&typed-analyte=a&typed-result=0.1&typed-unit=ppm&typed-limit=1")
                .body();
        assertThat(page).contains("Confirming withdraws these documents", "Certificate 000001, A");
        assertThat(status(2)).isEqualTo("in-force");
    }

    @Test
    void ofTwoOfficersWhoActAtOnceOnlyOneWins() throws Exception {
        record(
                EXPORTER,
                "",
                IntStream.rangeClosed(1, 20)
                        .mapToObj(i -> row("S" + i, "0.9", ""))
                        .toArray(String[]::new));
        ExecutorService officers = Executors.newFixedThreadPool(2);
        for (int i = 1; i <= 20; i++) {
            String path = "/consignments/" + i + "/decisions?reason=x&decision=";
            String seen = i % 2 == 0
                    ? ""
                    : "&seen=" + desk.ask(SUPERVISOR, path + "proposal", "").get("record");
            List<Callable<Integer>> both = List.of(
                    () -> post(OFFICER, path + (seen.isEmpty() ? "proposal" : "approval") + seen),
                    () -> post(SECOND_OFFICER, path + "refusal" + seen));
            List<Future<Integer>> answers = officers.invokeAll(both);
            assertThat(List.of(answers.get(0).get(), answers.get(1).get())).containsExactlyInAnyOrder(200, 409);
        }
        officers.shutdown();
        assertThat(desk.register("verify").out()).contains("31 records intact");
    }

    @Test
    void aSubmitterSeesOnlyTheirOwnEvenUnderTheSameName() {
        record(EXPORTER, "", row("A", "0.123", ""));
        record(OTHER_EXPORTER, "", row("A", "0.456", ""), row("B", "0.1", ""));
        assertThat(desk.ask(EXPORTER, "/consignments", null).findValuesAsText("name"))
                .containsExactly("A");
        assertThat(desk.ask(EXPORTER, "/consignments/1", null).toString())
                .contains("0.123")
                .doesNotContain("0.456", OTHER_EXPORTER);
        assertThat(Stream.of("supersedes=1&reason=x", "alias=substance:a=b", "follows=2&subject=B")
                        .map(query -> desk.send(
                                        EXPORTER,
                                        "/api/decisions?policy=codex-export&" + query,
                                        HEADER + row("A", "1", ""))
                                .statusCode()))
                .containsExactly(403, 403, 404);
    }

    @Test
    void aTokenOfTheFirstReleaseIsAnOfficersAndSigningOutEndsTheSession() throws Exception {
        Files.writeString(
                folder.resolve("tokens.txt"),
                Digest.of("old".getBytes(UTF_8)) + " Port office\n",
                StandardOpenOption.APPEND);
        String cookie = desk.client()
                .send("/sign-in", "token=old")
                .headers()
                .firstValue("Set-Cookie")
                .orElseThrow()
                .split(";")[0];
        assertThat(desk.client().send("/api/caller", null, "Cookie", cookie).body())
                .contains("Port office", "officer");
        desk.client().send("/sign-out", "", "Cookie", cookie);
        assertThat(desk.client().send("/api/caller", null, "Cookie", cookie).statusCode())
                .isEqualTo(401);
    }

    @Test
    void listsArePagedWithWhatNeedsActionFirstAndTotalsCountEachConsignmentOnce() {
        record(
                OFFICER,
                "",
                IntStream.rangeClosed(1, 60)
                        .mapToObj(i -> row("S" + i, i == 7 ? "5" : "0.1", i <= 10 ? "=Sunward" : "Riverside"))
                        .toArray(String[]::new));
        record(OFFICER, "", row("S8", "0.2", ""), row("S9", "0.2", "=sunward ltd"));
        JsonNode first = desk.ask(OFFICER, "/consignments", null);
        assertThat(List.of(
                        first.at("/consignments/0/name").asText(),
                        first.get("consignments").size(),
                        first.get("more").asBoolean()))
                .containsExactly("S7", 50, true);
        assertThat(desk.ask(OFFICER, "/consignments?page=2", null).get("consignments"))
                .hasSize(10);
        for (String query : List.of("", "?analyte=LEAD&from=2026&to=2026-06")) {
            assertThat(desk.send(AUDITOR, "/totals.csv" + query, null).body())
                    .contains(
                            "month,2026-06,60,1",
                            "action,certify,59,0",
                            "exporter,'=Sunward,10,1",
                            "exporter,Riverside,50,0",
                            "analyte,Lead,60,1");
        }
        assertThat(desk.ask(OFFICER, "/totals?to=2026-05", null).at("/totals/action"))
                .isEmpty();
    }

    @Test
    void anEditionDecidesOnlyOnceItIsInForceAndItsRunsReplay() {
        String grapes = "sample,commodity,analyte,result,unit\nG,Table grapes,Acetamiprid,0.2,mg/kg\nH,Table"
                + " grapes,Boscalid,1,mg/kg"
                + "\nJ,Table grapes,Acetamiprid,0.2,mg/kg";
        Supplier<String> action = () -> desk.ask(OFFICER, "/previews?market=northland", grapes)
                .at("/consignments/0/action")
                .asText();
        desk.ask(OFFICER, "/decisions?market=northland", grapes);
        Stream.of("G", "H").forEach(name -> post(OFFICER, "/records/1/documents?subject=" + name));
        JsonNode preview = desk.ask(
                SUPERVISOR,
                "/markets/northland/previews?date=2026-05-01&name=may.csv",
                StaffedDesk.LIMITS.replace("0.5", "0.1"));
        assertThat(preview.get("certificates").findValuesAsText("name")).containsExactly("G");
        assertThat(action.get()).isEqualTo("certify");
        assertThat(post(
                        SUPERVISOR,
                        "/markets/northland/editions?date=2025-01-01&upload="
                                + preview.get("upload").asText()))
                .isEqualTo(422);
        desk.ask(
                SUPERVISOR,
                "/markets/northland/editions?date=2026-05-01&upload="
                        + preview.get("upload").asText(),
                "");
        assertThat(desk.send(OFFICER, "/api/records/1/documents?subject=J", "").body())
                .contains("has a new edition");
        assertThat(desk.ask(OFFICER, "/decisions?market=northland", grapes).toString())
                .contains("block-export", "may.csv", "2026-05-01");
        assertThat(desk.register("replay").out()).contains("2 of 2 runs");
        assertThat(desk.send(OFFICER, "/api/decisions?policy=lenient", grapes).statusCode())
                .isEqualTo(404);
    }
}
