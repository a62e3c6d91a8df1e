package org.limen.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import org.limen.io.files.Resources;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.register.RegisterRecord;
import org.limen.report.json.Json;
import org.limen.text.Names;

/** The JSON interface, as {@code openapi.yaml} describes it. */
final class ApiRoutes {

    private static final int LONGEST_KEY = 200;

    private final Desk desk;

    ApiRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RoutesConfig routes) {
        routes.get(
                "/openapi.json",
                request -> json(request, new YAMLMapper().readTree(Resources.text(ApiRoutes.class, "openapi.yaml"))));
        routes.get(
                "/api/policies",
                request -> json(request, Map.of("policies", desk.folder().packs())));
        routes.post("/api/decisions", this::decide);
        routes.post("/api/comparisons", request -> {
            DeskRequest asked = read(request);
            json(request, desk.compare(asked, asked.all("policy")));
        });
        routes.get(
                "/api/records",
                request -> json(request, Map.of("records", desk.register().search(Desk.query(request)))));
        routes.get(
                "/api/records/{id}",
                request -> json(
                        request, desk.onACore(() -> desk.records().describe(desk.record(request.pathParam("id"))))));
        routes.post("/api/records/{id}/documents", request -> {
            RegisterRecord document = desk.issue(
                    desk.record(request.pathParam("id")),
                    Objects.requireNonNullElse(request.queryParam("subject"), ""),
                    AccessFilter.user(request));
            json(
                    request.header("Location", "/records/" + document.id()),
                    desk.records().describe(document));
        });
    }

    static void json(Context request, Object value) {
        request.contentType("application/json").result(Json.document(value).getBytes(UTF_8));
    }

    /** The answer is made from the record, so a retry gets the same bytes as the first try. */
    private void decide(Context request) throws IOException {
        DeskRequest asked = read(request);
        String key = Objects.requireNonNullElse(request.header("Idempotency-Key"), "");
        BadValueException.require(
                key.length() <= LONGEST_KEY,
                "the idempotency key is longer than " + LONGEST_KEY + " characters; shorten it");
        boolean explain = asked.flag("explain");
        RegisterRecord run = desk.decide(asked, key);
        request.header("Location", "/api/records/" + run.id())
                .contentType("application/json")
                .result(desk.onACore(() -> Json.decisions(desk.register().decisions(run), explain))
                        .getBytes(UTF_8));
    }

    private static DeskRequest read(Context request) throws IOException {
        for (String parameter : request.queryParamMap().keySet()) {
            BadValueException.require(
                    DeskRequest.PARAMETERS.contains(parameter),
                    Problem.quote(parameter) + " is not a parameter; "
                            + Names.choices(parameter, DeskRequest.PARAMETERS));
        }
        BadValueException.require(!request.isMultipart(), "send the file itself as the body, not as a form");
        byte[] body = request.bodyInputStream().readNBytes(AccessFilter.MOST_UPLOAD_BYTES + 1);
        if (body.length > AccessFilter.MOST_UPLOAD_BYTES) {
            throw AccessFilter.tooLarge();
        }
        return DeskRequest.of(
                Objects.requireNonNullElse(request.queryParam("name"), ""),
                body,
                request.queryParamMap(),
                AccessFilter.user(request));
    }
}
