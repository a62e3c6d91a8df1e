package org.limen.app.web.routes;

import static org.limen.problem.Message.message;

import java.net.URI;
import java.util.function.Function;
import org.limen.app.documents.DocumentStatus;
import org.limen.app.web.access.Caller;
import org.limen.app.web.access.RefusedRequestException;
import org.limen.app.web.access.Right;
import org.limen.app.web.access.Sessions;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.input.files.Resources;
import org.limen.output.certificate.Authority;

/** Gathers all routes, and has those that belong to no part of the desk: signing in, and a document's public page. */
public final class DeskRoutes {
    private DeskRoutes() {}

    /** Returns every route of a desk. */
    public static RouteTable of(Desk desk, Sessions sessions) {
        RouteTable table = new RouteTable();
        new IntakeRoutes(desk).addTo(table);
        new SearchRoutes(desk).addTo(table);
        new StoryRoutes(desk).addTo(table);
        new ExportRoutes(desk).addTo(table);
        new ReportRoutes(desk).addTo(table);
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
        Function<Call, DocumentStatus> status = call -> desk.documents()
                .byToken(call.inPath("token"))
                .orElseThrow(() -> RefusedRequestException.notFound(message("desk.unknownDocumentAddress")));
        Route usual = Route.get(Authority.PUBLIC_PATH + "/{token}", Right.PUBLIC);
        table.shown(usual, "verifyDocument", DocumentStatus.class, "verify", status);
        table.page(
                usual.at(URI.create(desk.authority().addressOf("")).getPath() + "{token}"),
                call -> Answer.page("verify", status.apply(call)));
    }
}
