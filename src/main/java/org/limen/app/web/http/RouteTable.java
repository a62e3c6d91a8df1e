package org.limen.app.web.http;

import com.fasterxml.jackson.databind.JsonNode;
import io.javalin.config.RoutesConfig;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.limen.app.web.access.AccessFilter;
import org.limen.app.web.access.Caller;
import org.limen.app.web.access.Right;
import org.limen.app.web.access.Sessions;
import org.limen.input.files.Source;

/** All routes. Most are added once, and serve both a page and the same path under {@code /api}. */
public final class RouteTable {
    /** Where the JSON interface starts. */
    public static final String API = "/api";

    private final Map<Route, Function<Call, Answer>> handlers = new LinkedHashMap<>();
    private final OpenApi description = new OpenApi();

    /** Adds a route for browsers. */
    public void page(Route route, Function<Call, Answer> handler) {
        handlers.put(route, handler);
    }

    /** Adds a route of the JSON interface, whose answer has the form of a type. */
    public void api(Route route, String operation, Class<?> type, Function<Call, Answer> handler) {
        Route inTheApi = route.at(API + route.path());
        handlers.put(inTheApi, handler);
        description.add(inTheApi, operation, type);
    }

    /** Adds a route whose answer a program gets as JSON, and a browser in a template. */
    public <T> void shown(Route route, String operation, Class<T> type, String template, Function<Call, T> handler) {
        both(route, operation, type, handler, (call, view) -> Answer.page(template, view));
    }

    /** Adds a route whose answer a program gets as JSON, and a browser in some other way. */
    public <T> void both(
            Route route,
            String operation,
            Class<T> type,
            Function<Call, T> handler,
            BiFunction<Call, T, Answer> forABrowser) {
        page(route, call -> forABrowser.apply(call, handler.apply(call)));
        api(route, operation, type, call -> Answer.json(handler.apply(call)));
    }

    /** Adds a route that gives programs and browsers the same file. */
    public void download(Route route, String operation, String type, Function<Call, Source> handler) {
        page(route, call -> Answer.download(type, handler.apply(call)));
        api(route, operation, Source.class, call -> Answer.download(type, handler.apply(call)));
    }

    /** Returns the routes. */
    public Set<Route> routes() {
        return Collections.unmodifiableSet(handlers.keySet());
    }

    /** Returns the OpenAPI description of the JSON interface. */
    public JsonNode describe() {
        return description.document();
    }

    /** Gives the routes to the server, each behind the check of its right and its parameters. */
    public void addTo(RoutesConfig server, AccessFilter access, Sessions sessions) {
        handlers.forEach((route, handler) -> server.addHttpHandler(route.method(), route.path(), request -> {
            access.require(request, route.right());
            access.admit(request, () -> {
                Caller caller = route.right() == Right.PUBLIC
                        ? null
                        : sessions.caller(request).orElse(null);
                try (Call call = new Call(request, route, caller)) {
                    call.read();
                    handler.apply(call).send(request, new DeskPage(request, call.parameters(), caller));
                }
            });
        }));
    }
}
