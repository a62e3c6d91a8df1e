package org.limen.web.routes;

import java.net.URI;
import java.util.function.Function;
import org.limen.app.DocumentService;
import org.limen.app.DocumentStatus;
import org.limen.certificate.Authority;
import org.limen.io.files.Resources;
import org.limen.web.access.Caller;
import org.limen.web.access.RefusedRequestException;
import org.limen.web.access.Right;
import org.limen.web.access.Sessions;
import org.limen.web.folder.Desk;
import org.limen.web.http.Answer;
import org.limen.web.http.Call;
import org.limen.web.http.Route;
import org.limen.web.http.RouteTable;

/** Gathers all routes, and has those that belong to no part of the desk: signing in, and a document's public page. */
public final class DeskRoutes {
    private DeskRoutes() {}

    /** Returns every route of a desk. */
    public static RouteTable of(Desk desk, Sessions sessions) {
        RouteTable table = new RouteTable();
        new IntakeRoutes(desk).addTo(table);
        new SearchRoutes(desk).addTo(table);
        new StoryRoutes(desk).addTo(table);
        new RecordRoutes(desk).addTo(table);
        new MarketRoutes(desk).addTo(table);
        new PolicyRoutes(desk).addTo(table);
        new ToolRoutes(desk).addTo(table);
        addPublicPages(table, desk);
        table.page(Route.post("/sign-in", Right.PUBLIC).taking("token", "next"), call -> {
            sessions.signIn(call.http(), call.required("token"));
            return Answer.redirect(call.find("next")
                    .filter(path -> path.matches("/(\\w[-\\w/.?&=%,]*)?"))
                    .orElse("/"));
        });
        table.page(Route.post("/sign-out", Right.PUBLIC), call -> {
            sessions.signOut(call.http());
            return Answer.redirect("/");
        });
        table.api(Route.get("/caller", Right.READ), "getCaller", Caller.class, call -> Answer.json(call.caller()));
        table.page(Route.get("/openapi.json", Right.READ), call -> Answer.json(table.describe()));
        table.page(
                Route.get("/desk.js", Right.PUBLIC),
                call -> Answer.text("text/javascript", Resources.text(RouteTable.class, "desk.js")));
        return table;
    }

    /** The page is also served under the path that the authority's own address has. */
    private static void addPublicPages(RouteTable table, Desk desk) {
        Function<Call, DocumentStatus> status = call -> new DocumentService(desk.register())
                .byToken(call.inPath("token"))
                .orElseThrow(() -> RefusedRequestException.notFound(
                        "no document has this address; check it, and do not rely on the document"));
        Route usual = Route.get(Authority.PUBLIC_PATH + "/{token}", Right.PUBLIC);
        table.shown(usual, "verifyDocument", DocumentStatus.class, "verify", status);
        table.page(
                usual.at(URI.create(desk.authority().addressOf("")).getPath() + "{token}"),
                call -> Answer.page("verify", status.apply(call)));
    }
}
