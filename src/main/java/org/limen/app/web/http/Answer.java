package org.limen.app.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.limen.input.files.Source;
import org.limen.output.report.json.Json;

/** What a request is answered with. */
@FunctionalInterface
public interface Answer {
    /** The type of a page. */
    String HTML = "text/html; charset=utf-8";

    /** Sends it. */
    void send(Context request, DeskPage page);

    /** Returns a page of the desk. */
    static Answer page(String template, Object view) {
        return (request, page) -> page.send(template, view);
    }

    /** Returns a value as JSON. */
    static Answer json(Object value) {
        return json(value, true);
    }

    /** Returns a value as JSON, with or without the arithmetic of its decisions. */
    static Answer json(Object value, boolean explain) {
        return (request, page) -> {
            try {
                Json.streamed(value, explain)
                        .writeTo(request.contentType("application/json").outputStream());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }

    /** Returns a text of some type. */
    static Answer text(String type, String text) {
        return (request, page) -> request.contentType(type).result(text.getBytes(UTF_8));
    }

    /** Sends the browser on, after a form. */
    static Answer redirect(String path) {
        return (request, page) -> request.redirect(path, HttpStatus.SEE_OTHER);
    }

    /** Returns a file to save. A browser never shows it as a page of the desk, whatever it holds. */
    static Answer download(String type, Source file) {
        return (request, page) -> {
            try {
                request.contentType(type)
                        .header(
                                "Content-Disposition",
                                "attachment; filename*=UTF-8''"
                                        + QueryString.encode(Source.shortName(file.name()))
                                                .replace("*", "%2A"))
                        .result(file.open());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        };
    }
}
