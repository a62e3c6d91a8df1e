package org.limen.app.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.limen.app.web.StaffedDesk.AUDITOR;
import static org.limen.app.web.StaffedDesk.EXPORTER;
import static org.limen.app.web.StaffedDesk.OFFICER;
import static org.limen.app.web.StaffedDesk.OTHER_EXPORTER;
import static org.limen.app.web.StaffedDesk.SUPERVISOR;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.everit.json.schema.ValidationException;
import org.everit.json.schema.loader.SchemaLoader;
import org.json.JSONObject;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.limen.app.cli.Cli;
import org.limen.app.web.http.Route;
import org.limen.input.files.Resources;
import org.limen.output.report.json.Json;

/** Every route with every role, and each answer of the JSON interface against its published schema. */
class RoutesIT {
    private static final Map<String, List<String>> ALLOWED = Map.of(
            "public",
            List.of(EXPORTER, OFFICER, SUPERVISOR, AUDITOR, ""),
            "all",
            List.of(EXPORTER, OFFICER, SUPERVISOR, AUDITOR),
            "submit",
            List.of(EXPORTER, OFFICER, SUPERVISOR),
            "staff",
            List.of(OFFICER, SUPERVISOR, AUDITOR),
            "decide",
            List.of(OFFICER, SUPERVISOR),
            "head",
            List.of(SUPERVISOR));
    private static final String GRAPES = "lot,sample,commodity,analyte,result,unit,exporter\n";
    private static final String TROUBLE = GRAPES
            + "L,1,Table grapes,Acetamiprid,0.9,mg/kg,A\nL,2,Table grapes,Acetamiprid,oops,mg/kg,A\n,S,Table"
            + " grapes,Boscalyd,1,mg/kg,A\n";

    @TempDir
    static Path folder;

    private static StaffedDesk desk;
    private static JsonNode description;

    @BeforeAll
    static void open() {
        Cli.write(folder, "authority.yaml", "name: Westland Food Authority");
        desk = new StaffedDesk(folder);
        description = Json.read(desk.send(AUDITOR, "/openapi.json", null).body(), JsonNode.class);
    }

    @AfterAll
    static void close() {
        desk.close();
    }

    static Stream<Arguments> routes() {
        return Resources.text(RoutesIT.class, "routes.txt")
                .lines()
                .skip(1)
                .map(line -> Stream.of(line.split("\\|", -1)).map(String::strip).toList())
                .flatMap(cells -> Stream.of("", "/api")
                        .map(prefix -> cells.get(2).replace("*", prefix))
                        .distinct()
                        .map(path -> Arguments.of(cells.get(1), path, cells.get(3), cells.get(0))));
    }

    @Test
    void theTableHasEveryRoute() {
        assertThat(routes().map(row -> row.get()[0] + " " + row.get()[1]))
                .containsExactlyInAnyOrderElementsOf(
                        desk.server().routes().stream().map(Route::toString).toList());
    }

    @Test
    void theToolsLabelTheirChartsAndTablesInTheReadersLanguage() {
        assertThat(desk.send(SUPERVISOR, "/risk?policy=codex-export&language=es", null)
                        .body())
                .contains("nivel real, mg/kg", "bloquear la exportación")
                .doesNotContain("true level, mg/kg");
        assertThat(desk.send(SUPERVISOR, "/plans?kind=attributes&good=5&bad=15&language=fr", null)
                        .body())
                .contains("unités hors limite");
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("routes")
    void aRouteServesItsRolesAndNoOthers(String method, String path, String query, String right) throws Exception {
        String address = null;
        for (String person : ALLOWED.get("public")) {
            boolean isAllowed = ALLOWED.get(right).contains(person);
            boolean isUsedUp = isAllowed && (right.equals("decide") || path.endsWith("removals"));
            address = address == null || isUsedUp ? address(path, query) : address;
            HttpResponse<String> answer = send(person, method, path, address);
            if (isAllowed) {
                assertThat(answer.statusCode())
                        .as(person + ": " + answer.body())
                        .isIn(200, 303);
            } else {
                assertThat(answer.statusCode()).as(person).isEqualTo(person.isEmpty() ? 401 : 403);
            }
            assertFitsItsSchema(method, path, answer);
        }
        assertThat(send(SUPERVISOR, method, path, address + "&colour=red").statusCode())
                .isEqualTo(422);
        if (path.contains("{id}") && !right.equals("decide")) {
            assertThat(send(OTHER_EXPORTER, method, path, address).statusCode()).isEqualTo(404);
        }
    }

    /** Fills in a consignment of the exporter's that has its certificate, where the route needs one. */
    private static String address(String path, String query) {
        String address = (path + "?" + query)
                .replace("{marketId}", "northland")
                .replace("{name}", "codex-export")
                .replace("DECLARATION", StaffedDesk.declaration("D-1"))
                .replace("TOKEN", desk.token(AUDITOR))
                .replace("TYPED", "typed-sample=T&typed-analyte=a&typed-result=1&typed-unit=ppm&typed-limit=1");
        if (address.contains("UPLOAD")) {
            return address.replace(
                    "UPLOAD",
                    desk.ask(SUPERVISOR, "/markets/northland/previews?date=2026-05-01", StaffedDesk.LIMITS)
                            .get("upload")
                            .asText());
        }
        if (!address.contains("{") && !address.contains("SAMPLE")) {
            return address;
        }
        String sample = UUID.randomUUID().toString();
        if (path.matches(
                ".*/(declaration|checklist|reports|reading|removals|confirmations|approvals|refusals|certificates)")) {
            return ofADeclared(address, sample);
        }
        String run = desk.send(
                        EXPORTER,
                        "/api/decisions?market=northland",
                        GRAPES + "," + sample + ",Table grapes,Acetamiprid,0.2,mg/kg,Sunward")
                .headers()
                .firstValue("Location")
                .orElseThrow()
                .replaceFirst(".*/", "");
        JsonNode certificate = desk.ask(OFFICER, "/records/" + run + "/documents?subject=" + sample, "");
        String record =
                path.matches(".*(pdf|withdrawal)") ? certificate.get("record").asText() : run;
        return address.replace(
                        "{id}",
                        path.contains("consignments")
                                ? certificate.get("consignment").asText()
                                : record)
                .replace("SAMPLE", sample)
                .replace("VERSION", certificate.get("record").asText())
                .replace("{token}", certificate.get("address").asText().replaceFirst(".*/", ""));
    }

    private static String ofADeclared(String address, String reference) {
        if (address.contains("approvals")) {
            JsonNode blocked = desk.declare(reference, StaffedDesk.REPORT.replace("0.2", "2"));
            desk.ask(
                    EXPORTER,
                    "/consignments/" + blocked.get("consignment") + "/removals?reason=Wrong&report="
                            + blocked.at("/reports/0/record"),
                    "");
        }
        JsonNode checklist = desk.declare(reference, StaffedDesk.REPORT);
        return address.replace("{id}", checklist.get("consignment").asText())
                .replace("REPORT", checklist.at("/reports/0/record").asText())
                .replace("EVIDENCE", checklist.get("evidence").asText());
    }

    private static HttpResponse<String> send(String person, String method, String path, String address)
            throws Exception {
        List<String> headers = new ArrayList<>(
                person.isEmpty() ? List.of() : List.of("Authorization", "Bearer " + desk.token(person)));
        String body = method.equals("GET") ? null : "";
        if (path.matches(".*/(previews|attachments|reports|uncertainty|comparisons)|/api/decisions")) {
            body = path.contains("markets") ? StaffedDesk.LIMITS.replace("0.5", "0.1") : TROUBLE;
            body = path.endsWith("uncertainty") ? "result,unit\n1.0,mg/kg\n1.1,mg/kg\n0.9,mg/kg\n1.05,mg/kg\n" : body;
            if (!path.startsWith("/api")) {
                headers.addAll(List.of("Content-Type", "multipart/form-data; boundary=B"));
                body = "--B\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n" + body
                        + "\r\n--B--\r\n";
            }
        }
        return desk.client().send(address, body, headers.toArray(String[]::new));
    }

    /** The published schemas let later releases add fields; here a field that they lack is a fault. */
    private static void assertFitsItsSchema(String method, String path, HttpResponse<String> answer) {
        if (!path.startsWith("/api")
                || !answer.headers().firstValue("Content-Type").orElse("").contains("json")) {
            return;
        }
        JsonNode response = answer.statusCode() == 200
                ? description
                        .get("paths")
                        .get(path)
                        .get(method.toLowerCase(Locale.ROOT))
                        .at("/responses/200")
                : description.at("/components/responses/Refused");
        ObjectNode schema = response.at("/content/application~1json/schema").deepCopy();
        schema.set("components", description.get("components").deepCopy());
        schema.at("/components/schemas").forEach(type -> ((ObjectNode) type).put("additionalProperties", false));
        try {
            SchemaLoader.load(new JSONObject(schema.toString())).validate(new JSONObject(answer.body()));
        } catch (ValidationException e) {
            throw new AssertionError(e.getAllMessages().toString(), e);
        }
    }
}
