package org.limen.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.limen.app.cli.Cli;
import org.limen.app.web.access.TokenFile;
import org.limen.output.report.json.Json;

/** A desk with one invented market, and a token for each of its people. */
final class StaffedDesk implements AutoCloseable {
    static final String EXPORTER = "Sunward";
    static final String OTHER_EXPORTER = "Riverside";
    static final String OFFICER = "Day officer";
    static final String SECOND_OFFICER = "Night officer";
    static final String SUPERVISOR = "Supervisor";
    static final String AUDITOR = "Auditor";
    static final String LIMITS =
            "analyte,commodity,limit,unit\nAcetamiprid,Table grapes,0.5,mg/kg\nBoscalid,Table grapes,5,mg/kg\n";
    static final String REPORT = """
sample,lot,commodity,analyte,result,unit,report_date
S-LOT,LOT,Table grapes,Acetamiprid,0.2,mg/kg,2026-05-20
""";

    private final Path folder;
    private final Map<String, String> tokens = new HashMap<>();
    private final Server server;

    StaffedDesk(Path folder) {
        this.folder = folder;
        Cli.write(folder, "markets/northland/limits.csv", LIMITS);
        Cli.write(
                folder,
                "markets/northland/market.yaml",
                "{name: Northland, countries: [NL], pack: codex-export,"
                        + " limits: [{file: limits.csv, publisher: Northland Food" + " Agency, date: 2026-01-01}]}");
        Cli.write(
                folder,
                "drafts/lenient/pack.yaml",
                "{name: lenient, version: '0.1', title: A smaller default U, extends: codex-export, parameters:"
                        + " {defaultUncertainty: [{value: 1%, source: A draft}]}}");
        Map.of(
                        EXPORTER,
                        "submitter",
                        OTHER_EXPORTER,
                        "submitter",
                        OFFICER,
                        "officer",
                        SECOND_OFFICER,
                        "officer",
                        SUPERVISOR,
                        "supervisor",
                        AUDITOR,
                        "auditor")
                .forEach((name, role) -> tokens.put(
                        name,
                        Cli.run("token", name, "--role", role, "--tokens", folder.resolve("tokens.txt"))
                                .out()
                                .strip()));
        this.server = Client.start(folder, new TokenFile(folder.resolve("tokens.txt")));
    }

    Server server() {
        return server;
    }

    Client client() {
        return new Client(server.port());
    }

    String token(String person) {
        return tokens.get(person);
    }

    /** Posts a body in someone's name, or gets where there is none. */
    HttpResponse<String> send(String person, String path, String body) {
        try {
            return client().send(path, body, "Authorization", "Bearer " + tokens.get(person));
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns the answer to a request that must succeed. */
    JsonNode ask(String person, String path, String body) {
        HttpResponse<String> response = send(person, "/api" + path, body);
        assertThat(response.statusCode()).as(response.body()).isEqualTo(200);
        return Json.read(response.body(), JsonNode.class);
    }

    /** Returns the parameters of a declaration whose lot and container are named after it. */
    static String declaration(String reference) {
        return "exporter=Sunward&consignee=Northland+Fresh&origin=PE&destination=NL&commodity=Table+grapes"
                + "&quantity=18+t&reference=REF&lot=REF&container=REF".replace("REF", reference);
    }

    /** Declares a consignment as its exporter, sends a report on its lot, and returns its checklist. */
    JsonNode declare(String reference, String report) {
        long consignment = ask(EXPORTER, "/consignments?" + declaration(reference), "")
                .get("consignment")
                .asLong();
        return ask(
                EXPORTER,
                "/consignments/" + consignment + "/reports?name=report.csv",
                report.replace("LOT", reference));
    }

    Cli register(Object... arguments) {
        return Cli.run("register", List.of(arguments), "--register", folder.resolve("desk.db"));
    }

    @Override
    public void close() {
        server.close();
    }
}
