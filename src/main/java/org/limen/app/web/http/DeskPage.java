package org.limen.app.web.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.web.access.Caller;
import org.limen.app.web.access.Right;
import org.limen.input.files.Resources;
import org.limen.output.report.html.Pages;
import org.limen.output.wording.Phrasebook;

/** What every page's template has: its words, its reader, and what they asked for. */
public final class DeskPage {
    /** The parameter, which every page takes, that changes the language from then on. */
    public static final String LANGUAGE = "language";

    /** The style sheet that the desk adds to that of reports. */
    public static final String STYLE = "<style>\n" + Resources.text(DeskPage.class, "desk.css") + "</style>";

    private static final String COOKIE = "limen-language";
    private static final Duration REMEMBERED = Duration.ofDays(365);
    private final Context request;
    private final Map<String, List<String>> parameters;
    private final Map<String, List<String>> fields;
    private final @Nullable Caller caller;
    private final Phrasebook words;

    /** Prepares a page for a request. */
    public DeskPage(Context request, Map<String, List<String>> parameters, @Nullable Caller caller) {
        this(request, parameters, parameters, caller);
    }

    private DeskPage(
            Context request,
            Map<String, List<String>> fields,
            Map<String, List<String>> parameters,
            @Nullable Caller caller) {
        this.request = request;
        this.fields = fields;
        this.parameters = parameters;
        this.caller = caller;
        this.words = Pages.words(languageOf(request));
    }

    /** Returns the language that was asked for, now or earlier, or else the browser's. */
    static String languageOf(Context request) {
        return Stream.of(request.queryParam(LANGUAGE), request.cookie(COOKIE), request.header("Accept-Language"))
                .filter(Objects::nonNull)
                .flatMap(wishes -> Stream.of(wishes.split(",")))
                .map(wish -> wish.strip().replaceFirst("[-;].*", ""))
                .filter(Phrasebook.SHIPPED::contains)
                .findFirst()
                .orElse(Phrasebook.ENGLISH);
    }

    /** Sends a template, filled with what it shows. */
    public void send(String template, Object view) {
        if (request.queryParam(LANGUAGE) != null) {
            request.cookie(COOKIE, words.language(), (int) REMEMBERED.toSeconds());
        }
        request.contentType(Answer.HTML).result(render(template, view).getBytes(UTF_8));
    }

    /** Returns the same page with its form filled in, as if it had been sent so. */
    public DeskPage filledWith(Map<String, String> fields) {
        Map<String, List<String>> all = new LinkedHashMap<>(parameters);
        fields.forEach((name, value) -> all.put(name, List.of(value)));
        return new DeskPage(request, all, parameters, caller);
    }

    /** Fills a template with what it shows. */
    public String render(String template, Object view) {
        return Pages.render("desk/" + template, Map.of("page", this, "view", view));
    }

    /** Returns its words. */
    public Phrasebook words() {
        return words;
    }

    /** Returns a phrase. */
    public String say(String key, Object... values) {
        return words.say(key, values);
    }

    /** Returns its reader, if they are known. */
    public @Nullable Caller caller() {
        return caller;
    }

    /** Tells whether its reader has a right. */
    public boolean may(Right right) {
        return caller != null && caller.role().has(right);
    }

    /** Returns a parameter as it was given, to fill a form again. */
    public String given(String name) {
        return fields.getOrDefault(name, List.of()).stream().findFirst().orElse("");
    }

    /** Returns the same, or else a default. */
    public String given(String name, String otherwise) {
        return given(name).isEmpty() ? otherwise : given(name);
    }

    /** Returns the address of this page, from its start, with one parameter changed. */
    public String with(String name, Object value) {
        return at(request.method().equals(HandlerType.GET) ? request.path() : "/", name, value);
    }

    /** Returns the address of another page with this one's parameters, and one of them changed. */
    public String at(String path, String name, Object value) {
        Map<String, List<String>> changed =
                new LinkedHashMap<>(request.method().equals(HandlerType.GET) ? parameters : Map.of());
        changed.keySet().removeAll(name.equals(LANGUAGE) ? Set.of() : Set.of(LANGUAGE, Paged.PARAMETER));
        changed.put(name, List.of(value.toString()));
        return path.replaceFirst("^[/\\\\]+", "/") + "?" + QueryString.of(changed);
    }

    /** Returns where to go on after signing in. */
    public String afterSigningIn() {
        String query = request.queryString() == null ? "" : "?" + request.queryString();
        return answersAForm() ? "/" : request.path() + query;
    }

    /** Tells whether it answers a form, and so cannot be asked for again by a link. */
    public boolean answersAForm() {
        return !request.method().equals(HandlerType.GET);
    }

    /** Returns a text as a part of an address. */
    public static String encode(String text) {
        return QueryString.encode(text);
    }

    /** Tells whether the request has any of some parameters. */
    public boolean anyGiven(List<String> names) {
        return names.stream().anyMatch(name -> !given(name).isEmpty());
    }

    /** Returns as many items as a page has room for. */
    public <T> List<T> first(int most, List<T> items) {
        return items.subList(0, Math.min(most, items.size()));
    }
}
