package org.limen.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import org.limen.batch.Job;
import org.limen.io.files.ExampleFiles;
import org.limen.io.files.Resources;
import org.limen.problem.BadValueException;
import org.limen.register.Register;
import org.limen.register.RegisterRecord;
import org.limen.report.html.Pages;
import org.limen.report.json.Json;

/** The pages. They are plain forms and links, and work without their one small script. */
final class PageRoutes {

    private static final List<String> TYPED =
            List.of("sample", "commodity", "analyte", "result", "unit", "limit", "uncertainty");

    private final Desk desk;

    PageRoutes(Desk desk) {
        this.desk = desk;
    }

    void addTo(RoutesConfig routes) {
        routes.get("/", this::home);
        routes.get(
                "/desk.js",
                request -> request.contentType("text/javascript").result(Resources.text(PageRoutes.class, "desk.js")));
        routes.post("/decide", request -> {
            DeskRequest asked = read(request);
            // The form's key makes a double click one record; with its content in the key, an edited form is a new one.
            String key = asked.option("key").isEmpty() ? "" : asked.option("key") + asked.digest();
            show(request, desk.decide(asked, key));
        });
        routes.post("/compare", this::compare);
        routes.get(
                "/records",
                request -> page(
                        request,
                        "register",
                        Map.of(
                                "query",
                                Desk.query(request),
                                "listings",
                                desk.register().search(Desk.query(request)))));
        routes.get("/records/{id}", this::record);
        routes.post(
                "/records/{id}/documents",
                request -> show(
                        request,
                        desk.issue(
                                desk.record(request.pathParam("id")),
                                Objects.requireNonNullElse(request.formParam("subject"), ""),
                                AccessFilter.user(request))));
        routes.get(
                "/policies",
                request ->
                        page(request, "policies", Map.of("packs", desk.folder().packs())));
        routes.get("/policies/{name}", request -> {
            String name = request.pathParam("name");
            page(
                    request,
                    "policy",
                    Map.of(
                            "inForce",
                            desk.folder().pack(name),
                            "problem",
                            desk.folder().problem(name).orElse("")));
        });
    }

    static void page(Context request, String template, Map<String, Object> parameters) {
        html(request, Pages.render("desk/" + template, parameters));
    }

    private static void html(Context request, String page) {
        request.contentType("text/html; charset=utf-8").result(page.getBytes(UTF_8));
    }

    private static void show(Context request, RegisterRecord record) {
        request.redirect("/records/" + record.id(), HttpStatus.SEE_OTHER);
    }

    private void home(Context request) {
        Map<String, List<String>> files = new LinkedHashMap<>();
        Arrays.stream(Job.Role.values())
                .forEach(role -> files.put(role.toString(), desk.folder().files(role)));
        page(
                request,
                "home",
                Map.of(
                        "packs",
                        desk.folder().packs(),
                        "files",
                        files,
                        "key",
                        UUID.randomUUID().toString()));
    }

    private void compare(Context request) throws IOException {
        DeskRequest asked = read(request);
        List<String> markets = asked.all("market").stream()
                .map(name ->
                        asked.option("limits-" + name).isEmpty() ? name : name + "=" + asked.option("limits-" + name))
                .toList();
        page(request, "comparison", Map.of("comparison", desk.compare(asked, markets), "file", asked.name()));
    }

    private void record(Context request) {
        RegisterRecord record = desk.record(request.pathParam("id"));
        Register register = desk.register();
        if (!record.isRun()) {
            html(
                    request,
                    desk.records()
                            .page(record)
                            .replace("</main>", Pages.render("desk/toolbar", Map.of("document", record)) + "</main>"));
            return;
        }
        html(
                request,
                desk.onACore(() -> Pages.render(
                        "desk/run",
                        Map.of(
                                "run",
                                record,
                                "decisions",
                                register.decisions(record),
                                "supersededBy",
                                register.supersededBy(record).orElse(0L)))));
    }

    /** Takes the example if it was asked for, else the file, else the typed result. */
    private static DeskRequest read(Context request) throws IOException {
        Map<String, List<String>> form;
        UploadedFile file;
        try {
            form = request.formParamMap();
            file = request.uploadedFile("file");
        } catch (Exception e) {
            // The form's parser throws checked exceptions undeclared. A form with no stated length fails when it grows
            // too large.
            throw request.req().getContentLengthLong() < 0
                    ? AccessFilter.tooLarge()
                    : new RefusedRequestException(HttpStatus.BAD_REQUEST, "the form cannot be read; send it again");
        }
        DeskRequest empty = DeskRequest.of("", new byte[0], form, AccessFilter.user(request));
        if (form.containsKey("example")) {
            return DeskRequest.of("invented example.csv", ExampleFiles.consignments(), form, empty.user());
        }
        boolean typed = !empty.option("typed-result").isEmpty();
        boolean uploaded = file != null && !file.filename().isEmpty();
        BadValueException.require(
                typed != uploaded,
                typed
                        ? "there is both a file and a typed result; clear one"
                        : "there is nothing to decide; choose a file or type a result");
        if (file != null && uploaded) {
            try (InputStream content = file.content()) {
                return DeskRequest.of(file.filename(), content.readAllBytes(), form, empty.user());
            }
        }
        Map<String, String> row = new LinkedHashMap<>();
        TYPED.forEach(field -> row.put(field, empty.option("typed-" + field)));
        return DeskRequest.of("typed result", Json.line(row).getBytes(UTF_8), form, empty.user());
    }
}
