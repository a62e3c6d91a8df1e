package org.limen.app.web;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.limen.app.documents.DocumentPrinter;
import org.limen.app.web.access.AccessFilter;
import org.limen.app.web.access.Caller;
import org.limen.app.web.access.RefusedRequestException;
import org.limen.app.web.access.Sessions;
import org.limen.app.web.access.TokenFile;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.DeskPage;
import org.limen.app.web.http.Refusal;
import org.limen.app.web.http.Route;
import org.limen.app.web.http.RouteTable;
import org.limen.app.web.routes.DeskRoutes;
import org.limen.output.certificate.Authority;
import org.limen.problem.BadValueException;
import org.limen.problem.ProblemException;
import org.limen.register.Register;
import org.limen.register.consignment.ConflictException;
import org.limen.register.sql.RegisterBusyException;

/** The desk's web server. */
public final class Server implements AutoCloseable {

    private final Javalin javalin;
    private final Desk desk;
    private final RouteTable routes;
    private final Sessions sessions;
    private final Consumer<String> log;

    /**
     * Where and for whom the server runs.
     *
     * @param host the address to listen on
     * @param names other names by which it is reached
     * @param port the port, or 0 for any free one
     * @param folder where its packs and tables are
     * @param authority the file of who issues documents, which need not exist
     * @param tokens who may use it; needed for any address but loopback
     * @param log is told of failures that are not the sender's fault
     */
    public record ServerOptions(
            String host,
            List<String> names,
            int port,
            Path folder,
            String register,
            Path authority,
            @Nullable TokenFile tokens,
            Consumer<String> log) {}

    /** Starts listening. */
    public Server(ServerOptions options, Clock clock) {
        boolean local = options.host.matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[?::1]?") && options.names.isEmpty();
        require(local || (options.tokens != null && !options.tokens.holders().isEmpty()), "desk.needsTokens");
        require(Files.isDirectory(options.folder), "desk.notAFolder", options.folder.toString());
        if (Files.exists(options.authority)) {
            DocumentPrinter.check(Authority.read(options.authority), clock);
        }
        this.log = options.log;
        this.sessions = new Sessions(options.tokens, clock);
        this.desk = new Desk(options.folder, options.authority, Register.create(options.register), clock);
        this.routes = DeskRoutes.of(desk, sessions);
        AccessFilter access = new AccessFilter(
                Stream.concat(Stream.of(options.host), options.names.stream()).toList(), sessions);
        try {
            this.javalin = Javalin.create(config -> configure(config, access)).start(options.host, options.port);
        } catch (JavalinException e) {
            desk.close();
            throw new ProblemException(message("desk.cannotListen", options.host, options.port));
        }
    }

    /** Returns what messages call its register. */
    public String registerName() {
        return desk.register().name();
    }

    /** Returns the port in use. */
    public int port() {
        return javalin.port();
    }

    @Override
    public void close() {
        javalin.stop();
        desk.close();
    }

    Set<Route> routes() {
        return routes.routes();
    }

    private void configure(JavalinConfig config, AccessFilter access) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.prefer405over404 = true;
        config.routes.before(AccessFilter::protect);
        routes.addTo(config.routes, access, sessions);
        config.routes.exception(HttpResponseException.class, this::fail);
        config.routes.exception(Exception.class, this::fail);
    }

    private void fail(Exception failure, Context request) {
        HttpStatus status = statusOf(failure);
        Refusal refusal = Refusal.of(failure);
        if (status == HttpStatus.INTERNAL_SERVER_ERROR) {
            log.accept(request.method() + " " + request.path() + " failed: " + failure);
            refusal = Refusal.of(new BadValueException(message("desk.failed")));
        }
        boolean isOfTheApi = request.path().startsWith(RouteTable.API + "/");
        if (status == HttpStatus.SERVICE_UNAVAILABLE) {
            request.header("Retry-After", "1");
        }
        // A browser would answer the first with a dialog of its own, in place of the page for signing in.
        if (status == HttpStatus.UNAUTHORIZED) {
            request.header(
                    "WWW-Authenticate",
                    isOfTheApi ? "Basic realm=\"Limen\", charset=\"UTF-8\"" : "Bearer realm=\"Limen\"");
        }
        String template = status == HttpStatus.UNAUTHORIZED ? "signIn" : "error";
        Answer answer = isOfTheApi ? Answer.json(refusal) : Answer.page(template, refusal);
        answer.send(request.status(status), new DeskPage(request, Map.of(), callerIfKnown(request)));
    }

    private @Nullable Caller callerIfKnown(Context request) {
        try {
            return sessions.caller(request).orElse(null);
        } catch (ProblemException brokenTokenFile) {
            return null;
        }
    }

    private static HttpStatus statusOf(Exception failure) {
        if (failure instanceof RefusedRequestException refusal) {
            return refusal.status();
        }
        if (failure instanceof HttpResponseException http) {
            return HttpStatus.forStatus(http.getStatus());
        }
        if (failure instanceof ConflictException) {
            return HttpStatus.CONFLICT;
        }
        if (failure instanceof RegisterBusyException) {
            return HttpStatus.SERVICE_UNAVAILABLE;
        }
        boolean sendersFault = (failure instanceof ProblemException || failure instanceof BadValueException)
                && !(failure.getCause() instanceof SQLException);
        return sendersFault ? HttpStatus.UNPROCESSABLE_CONTENT : HttpStatus.INTERNAL_SERVER_ERROR;
    }
}
