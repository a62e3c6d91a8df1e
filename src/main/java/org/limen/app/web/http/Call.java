package org.limen.app.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import jakarta.servlet.MultipartConfigElement;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.limen.app.web.access.Caller;
import org.limen.app.web.access.RefusedRequestException;
import org.limen.domain.quantity.Decimals;
import org.limen.domain.text.Names;
import org.limen.input.files.Source;
import org.limen.input.files.TemporaryFiles;
import org.limen.output.report.text.TerminalText;
import org.limen.problem.BadValueException;

/** One request, whether it came from a form or from a program. Closing it deletes its upload. */
public final class Call implements AutoCloseable {
    private static final String MULTIPART_SETTINGS = "org.eclipse.jetty.multipartConfig";
    private static final int MOST_BYTES_IN_MEMORY = 1 << 20;
    private final Context request;
    private final Route route;
    private final @Nullable Caller caller;
    private final Map<String, List<String>> parameters = new LinkedHashMap<>();
    private @Nullable Source file;
    private @Nullable Path spooled;

    Call(Context request, Route route, @Nullable Caller caller) {
        this.request = request;
        this.route = route;
        this.caller = caller;
    }

    /** Reads what was sent, and refuses whatever the route does not take. */
    void read() {
        QueryString.parse(request.queryString(), parameters);
        if (request.req().getContentLengthLong() > mostBytes()) {
            throw tooLarge();
        }
        try {
            if (route.method().equals(HandlerType.POST)) {
                readBody();
            }
        } catch (IOException e) {
            throw new RefusedRequestException(HttpStatus.BAD_REQUEST, message("desk.uploadBroken"));
        }
        parameters.forEach((name, values) -> {
            require(!String.join("", values).contains("\0"), "desk.notText", name);
            require(
                    route.takes(name) || (name.equals(DeskPage.LANGUAGE) && !route.isOfTheApi()),
                    "desk.unknownParameter",
                    name,
                    route.parameters().isEmpty()
                            ? message("desk.takesNoParameters")
                            : Names.choices(name, route.parameters()));
            require(
                    all(name).stream().distinct().count() < 2 || OpenApi.isRepeatable(name),
                    "desk.parameterRepeated",
                    name);
        });
    }

    /** Returns who sends it. */
    public Caller caller() {
        return requireNonNull(caller);
    }

    /** Returns a parameter, or empty. */
    public String text(String name) {
        return all(name).stream().findFirst().orElse("");
    }

    /** Returns a parameter, if it is given. */
    public Optional<String> find(String name) {
        return all(name).stream().findFirst();
    }

    /** Returns a parameter that is needed. */
    public String required(String name) {
        return find(name).orElseThrow(() -> new BadValueException(message("desk.parameterMissing", name)));
    }

    /** Returns the values that a parameter was given, without the empty ones. */
    public List<String> all(String name) {
        return parameters.getOrDefault(name, List.of()).stream()
                .map(String::strip)
                .filter(value -> !value.isEmpty())
                .toList();
    }

    /** Returns the parameters that start with a prefix and are not empty, by the rest of their names. */
    public Map<String, String> startingWith(String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        parameters.keySet().stream()
                .filter(name -> name.startsWith(prefix))
                .forEach(name -> find(name).ifPresent(value -> found.put(name.substring(prefix.length()), value)));
        return found;
    }

    /** Returns a parameter that says yes or no. */
    public boolean flag(String name) {
        return find(name).map(Names::yes).orElse(false);
    }

    /** Returns a parameter that is a whole number above zero. */
    public Optional<Integer> number(String name) {
        return find(name).map(text -> Decimals.whole(text, 1));
    }

    /** Returns all parameters as they came. */
    public Map<String, List<String>> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** Returns a part of the path. */
    public String inPath(String name) {
        return request.pathParam(name);
    }

    /** Returns the number in the path, or 0 if it is none. */
    public long id() {
        return inPath("id").matches("\\d{1,18}") ? Long.parseLong(inPath("id")) : 0;
    }

    /** Returns the file that was sent, under a name that cannot be taken for a path or a sheet. */
    public Optional<Source> file() {
        return Optional.ofNullable(file);
    }

    /** Returns the file that the route needs. */
    public Source requiredFile() {
        return file().orElseThrow(() -> new BadValueException(message("desk.noFile")));
    }

    /** Returns the language of its pages. */
    public String language() {
        return DeskPage.languageOf(request);
    }

    /** Returns the address by which the sender reaches the desk. */
    public String origin() {
        return requireNonNullElse(request.header("Origin"), "http://" + request.header("Host"));
    }

    /** Returns the request as the server has it. */
    public Context http() {
        return request;
    }

    @Override
    public void close() {
        if (spooled != null) {
            TemporaryFiles.delete(spooled);
        }
    }

    private void readBody() throws IOException {
        if (route.isOfTheApi()) {
            require(!request.isMultipart(), "desk.fileAsForm");
            if (route.takesAFile()) {
                hold(text("name"), request.bodyInputStream());
            }
        } else if (request.isMultipart()) {
            readMultipart();
        } else {
            byte[] form = request.bodyInputStream().readNBytes(MOST_BYTES_IN_MEMORY + 1);
            require(form.length <= MOST_BYTES_IN_MEMORY, "desk.formTooLarge");
            QueryString.parse(new String(form, UTF_8), parameters);
        }
    }

    private void readMultipart() throws IOException {
        request.req()
                .setAttribute(
                        MULTIPART_SETTINGS,
                        new MultipartConfigElement(
                                System.getProperty("java.io.tmpdir"), mostBytes(), mostBytes(), MOST_BYTES_IN_MEMORY));
        Collection<Part> parts;
        try {
            parts = request.req().getParts();
        } catch (ServletException | RuntimeException e) {
            // A form with no stated length fails when it grows too large.
            throw request.req().getContentLengthLong() < 0
                    ? tooLarge()
                    : new RefusedRequestException(HttpStatus.BAD_REQUEST, message("desk.formUnreadable"));
        }
        for (Part part : parts) {
            try (InputStream content = part.getInputStream()) {
                String name = part.getSubmittedFileName();
                if (name == null || !route.takesAFile() || !part.getName().equals("file")) {
                    parameters
                            .computeIfAbsent(part.getName(), absent -> new ArrayList<>())
                            .add(new String(content.readNBytes(MOST_BYTES_IN_MEMORY), UTF_8));
                } else if (!name.isEmpty()) {
                    require(file == null, "desk.severalFiles");
                    hold(name, content);
                }
            } finally {
                part.delete();
            }
        }
    }

    private void hold(String name, InputStream content) throws IOException {
        String plain =
                TerminalText.safe(Source.shortName(name)).replace('#', '_').strip();
        String usable = plain.isEmpty() ? "results" : plain;
        byte[] start = content.readNBytes(MOST_BYTES_IN_MEMORY);
        if (start.length < MOST_BYTES_IN_MEMORY) {
            file = Source.of(usable, start);
            return;
        }
        spooled = TemporaryFiles.create();
        try (OutputStream out = Files.newOutputStream(spooled)) {
            out.write(start);
            if (start.length + IOUtils.copyLarge(content, out, 0, mostBytes()) > mostBytes()) {
                throw tooLarge();
            }
        }
        file = Source.of(spooled.toString()).named(usable);
    }

    private long mostBytes() {
        return (long) route.mostMebibytes() << 20;
    }

    private RefusedRequestException tooLarge() {
        return new RefusedRequestException(
                HttpStatus.CONTENT_TOO_LARGE, message("desk.uploadTooLarge", route.mostMebibytes()));
    }
}
