package org.limen.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.app.web.StaffedDesk.AUDITOR;
import static org.limen.app.web.StaffedDesk.EXPORTER;
import static org.limen.app.web.StaffedDesk.OFFICER;
import static org.limen.app.web.StaffedDesk.OTHER_EXPORTER;
import static org.limen.app.web.StaffedDesk.REPORT;
import static org.limen.app.web.StaffedDesk.SUPERVISOR;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.limen.app.cli.Cli;

/** Declared consignments over HTTP: who sees what, and what an edition does. */
class ExportDeskIT extends AtTheDesk {
    private void nameTheAuthority() {
        Cli.write(folder, "authority.yaml", "{name: Westland Food Authority, numberPrefix: WL}");
    }

    @Test
    void aDeskWithoutAnAuthorityIssuesNoExportCertificate() {
        desk.declare("PE-1", REPORT);
        assertThat(desk.send(OFFICER, "/consignments/1", null).body())
                .contains("must add authority.yaml")
                .doesNotContain("id=\"certify\"");
        assertThat(post(OFFICER, "/consignments/1/certificates")).isEqualTo(422);
    }

    @Test
    void anotherExporterLearnsOfAStopButNotOfItsResults() {
        desk.declare("PE-1", REPORT.replace("0.2", "2.345"));
        assertThat(post(OTHER_EXPORTER, "/consignments?reason=Mine&" + StaffedDesk.declaration("PE-1")))
                .isEqualTo(409);
        String path = "/consignments/"
                + desk.ask(
                                OTHER_EXPORTER,
                                "/consignments?"
                                        + StaffedDesk.declaration("RS-1").replace("lot=RS-1", "lot=PE-1"),
                                "")
                        .get("consignment");
        assertThat(desk.send(OTHER_EXPORTER, path, null).body())
                .contains("Stopped before")
                .doesNotContain("2.345");
        assertThat(desk.ask(OTHER_EXPORTER, path + "/checklist", null).toString())
                .doesNotContain("2.345");
        assertThat(desk.ask(OFFICER, path + "/checklist", null).toString()).contains("2.345");
        String checklist =
                "/api/records/" + desk.ask(AUDITOR, path, null).get("version") + "/file?name=(checklist).json";
        assertThat(desk.send(OTHER_EXPORTER, checklist, null).statusCode()).isEqualTo(403);
        assertThat(desk.send(AUDITOR, checklist, null).body()).contains("2.345");
    }

    @Test
    void theRoutesOfRunsDoNotCertifyADeclaredConsignment() {
        desk.declare("PE-1", REPORT.replace("0.2", "2"));
        for (String path : List.of(
                "/consignments/1/decisions?decision=proposal&reason=Fine",
                "/records/1/documents?subject=PE-1",
                "/records/3/documents",
                "/records/4/documents")) {
            assertThat(post(OFFICER, path)).as(path).isEqualTo(422);
        }
        for (String query :
                List.of("supersedes=1&reason=Wrong", "supersedes=3&reason=Wrong", "follows=1&subject=PE-1")) {
            assertThat(desk.send(OFFICER, "/api/decisions?market=northland&" + query, REPORT)
                            .statusCode())
                    .as(query)
                    .isIn(404, 422);
        }
    }

    @Test
    void aSubmitterMatchesNoNames() {
        desk.declare("PE-1", REPORT);
        assertThat(post(EXPORTER, "/consignments/1/reports?replaces=3&alias=substance:A%3DB"))
                .isEqualTo(403);
    }

    @Test
    void aNewEditionFlagsTheCertificateThatItTouches() {
        nameTheAuthority();
        desk.declare("PE-1", REPORT);
        desk.ask(OFFICER, "/consignments/1/certificates", "");
        JsonNode preview = desk.ask(
                SUPERVISOR, "/markets/northland/previews?date=2026-05-01", StaffedDesk.LIMITS.replace("0.5", "0.1"));
        assertThat(preview.at("/certificates/0/number").asText()).isEqualTo("WL-000001");
        assertThat(state(1)).isEqualTo("certified");
        desk.ask(
                SUPERVISOR,
                "/markets/northland/editions?date=2026-05-01&upload="
                        + preview.get("upload").asText(),
                "");
        assertThat(state(1)).isEqualTo("to-review");
        assertThat(desk.send(OFFICER, "/consignments/1", null).body())
                .contains("law has changed since certificate WL-000001, for: Acetamiprid");
    }

    @Test
    void aWithdrawnCertificateIsIssuedAgainOnlyWithAReason() {
        nameTheAuthority();
        desk.declare("PE-1", REPORT);
        int certificate = desk.ask(OFFICER, "/consignments/1/certificates", "")
                .get("record")
                .asInt();
        desk.ask(OFFICER, "/records/" + certificate + "/withdrawal?reason=Lost", "");
        assertThat(List.of(state(1), status(certificate))).containsOnly("withdrawn");
        assertThat(post(OFFICER, "/consignments/1/certificates")).isEqualTo(409);
        assertThat(post(OFFICER, "/consignments/1/certificates?reason=Found")).isEqualTo(200);
    }
}
