package org.limen.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.app.web.StaffedDesk.EXPORTER;
import static org.limen.app.web.StaffedDesk.OFFICER;
import static org.limen.app.web.StaffedDesk.OTHER_EXPORTER;
import static org.limen.app.web.StaffedDesk.SECOND_OFFICER;
import static org.limen.app.web.StaffedDesk.SUPERVISOR;
import static org.limen.testing.RowBuilder.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.limen.app.cli.Cli;

/** What officers can and cannot do to a consignment, through the JSON interface. */
class StoriesIT extends AtTheDesk {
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
        assertThat(desk.send(OFFICER, "/api/decisions?follows=1&subject=Q", header + "Q2,Grapefruit,Boscalid,1,mg/kg")
                        .body())
                .contains("is of the same goods");
    }

    @Test
    void approvingALotCertifiesNoFailingSampleOfIt() {
        Cli.write(folder, "plan/plan.yaml", "{plan: attributes, sampleSize: 2, acceptanceNumber: 1}");
        for (String first : List.of("5", "0.1")) {
            desk.ask(
                    OFFICER,
                    "/decisions?policy=codex-export&plan=plan.yaml",
                    "lot," + HEADER + "L," + row("1", first, "") + "\nL," + row("2", "5", ""));
        }
        assertThat(post(SECOND_OFFICER, "/consignments/1/decisions?decision=approval&reason=x"))
                .isEqualTo(200);
        assertThat(Stream.of("L", "L/1", "L/2")
                        .map(name -> desk.ask(OFFICER, "/records/2/documents?subject=" + name, "")
                                .get("kind")
                                .asText()))
                .containsExactly("certificate", "certificate", "notice");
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
                        "Statement of conformity",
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
        assertThat(page).contains("Confirming withdraws these documents", "Statement of conformity 000001, A");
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
}
