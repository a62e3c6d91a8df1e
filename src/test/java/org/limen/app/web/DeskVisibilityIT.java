package org.limen.app.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.app.web.StaffedDesk.AUDITOR;
import static org.limen.app.web.StaffedDesk.EXPORTER;
import static org.limen.app.web.StaffedDesk.OFFICER;
import static org.limen.app.web.StaffedDesk.OTHER_EXPORTER;
import static org.limen.testing.RowBuilder.row;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limen.domain.text.Digest;

/** Who sees which consignments, and in what order. */
class DeskVisibilityIT extends AtTheDesk {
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
}
