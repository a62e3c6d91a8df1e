package org.limen.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.app.web.StaffedDesk.EXPORTER;
import static org.limen.app.web.StaffedDesk.OFFICER;
import static org.limen.app.web.StaffedDesk.SUPERVISOR;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.limen.app.cli.Cli;

/** A market's law at the desk, and its editions. */
class DeskMarketsIT extends AtTheDesk {
    @Test
    void aRowCannotAddALimitToAMarketsLaw() {
        assertThat(desk.ask(EXPORTER, "/decisions?market=northland", """
                sample,commodity,analyte,result,unit,limit
                A,Table grapes,Lead,1,mg/kg,5
                B,Table grapes,Lead,<0.01,mg/kg,5
                B,Table grapes,Boscalid,1,mg/kg,5
                """).get("samples"))
                .map(sample -> sample.get("action").asText())
                .containsExactly("hold", "certify");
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

    @Test
    void theCommandLineFollowsTheEditionsOfItsRegister() {
        Path grapes = Cli.write(
                folder, "grapes.csv", "sample,commodity,analyte,result,unit\nG,Table grapes,Acetamiprid,0.25,mg/kg");
        Supplier<Cli> decide = () -> Cli.run(
                "decide",
                grapes,
                "--market",
                folder.resolve("markets/northland"),
                "--register",
                folder.resolve("desk.db"));
        assertThat(decide.get().out()).contains("certify  Sample G");
        String upload = desk.ask(
                        SUPERVISOR,
                        "/markets/northland/previews?date=2026-05-01&name=may.csv",
                        StaffedDesk.LIMITS.replace("0.5", "0.1"))
                .get("upload")
                .asText();
        desk.ask(SUPERVISOR, "/markets/northland/editions?date=2026-05-01&upload=" + upload, "");
        assertThat(desk.register("issue", 1, "G").err())
                .contains("Northland has a new edition of limits.csv, in record 2");
        assertThat(decide.get().out()).contains("block-export  Sample G", "may.csv");
        assertThat(desk.register("replay").out()).contains("2 of 2 runs");
    }
}
