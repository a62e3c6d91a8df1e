package org.limen.web;

import io.javalin.Javalin;
import io.javalin.config.JavalinConfig;
import io.javalin.config.SizeUnit;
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
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.limen.consignment.ConflictException;
import org.limen.policy.PackLocator;
import org.limen.problem.BadValueException;
import org.limen.problem.Problem;
import org.limen.problem.ProblemException;
import org.limen.register.Register;

/** The desk's web server. */
public final class Server implements AutoCloseable {

    private final Javalin javalin;
    private final Register register;

    /**
     * Where and for whom the server runs.
     *
     * @param host the address to listen on
     * @param names other names by which it is reached
     * @param port the port, or 0 for any free one
     * @param folder where its packs and tables are
     * @param tokens who may use it; needed for any address but loopback
     * @param log is told of failures that are not the sender's fault
     */
    public record ServerOptions(
            String host,
            List<String> names,
            int port,
            Path folder,
            String register,
            @Nullable TokenFile tokens,
            Consumer<String> log) {}

    /** Starts listening. */
    public Server(ServerOptions options, Clock clock) {
        boolean local = options.host.matches("(?i)localhost|127(\\.\\d{1,3}){3}|\\[?::1]?") && options.names.isEmpty();
        BadValueException.require(
                local || (options.tokens != null && !options.tokens.names().isEmpty()),
                "others could reach the desk there, so it needs access tokens;"
                        + " make them with 'limen token NAME --tokens FILE' and give --tokens");
        BadValueException.require(
                Files.isDirectory(options.folder),
                Problem.quote(options.folder.toString()) + " is not a folder; check --folder");
        this.register = Register.create(options.register);
        Desk desk = new Desk(new DeskFolder(options.folder, PackLocator.standard(), clock), register, clock);
        try {
            this.javalin =
                    Javalin.create(config -> configure(config, options, desk)).start(options.host, options.port);
        } catch (JavalinException e) {
            register.close();
            throw new ProblemException("the desk cannot listen on " + options.host + ", port " + options.port
                    + "; choose another with --port");
        }
    }

    /** Returns what messages call its register. */
    public String registerName() {
        return register.name();
    }

    /** Returns the port in use. */
    public int port() {
        return javalin.port();
    }

    @Override
    public void close() {
        javalin.stop();
        register.close();
    }

    private static void configure(JavalinConfig config, ServerOptions options, Desk desk) {
        config.startup.showJavalinBanner = false;
        config.startup.showOldJavalinVersionWarning = false;
        config.http.maxRequestSize = AccessFilter.MOST_UPLOAD_BYTES;
        config.http.prefer405over404 = true;
        config.jetty.multipartConfig.maxTotalRequestSize(AccessFilter.MOST_UPLOAD_BYTES, SizeUnit.BYTES);
        config.jetty.multipartConfig.maxInMemoryFileSize(AccessFilter.MOST_UPLOAD_BYTES, SizeUnit.BYTES);
        AccessFilter access = new AccessFilter(options);
        config.routes.before(access::enter);
        config.routes.after(access::leave);
        new PageRoutes(desk).addTo(config.routes);
        new ApiRoutes(desk).addTo(config.routes);
        config.routes.exception(HttpResponseException.class, (failure, request) -> fail(request, failure, options.log));
        config.routes.exception(Exception.class, (failure, request) -> fail(request, failure, options.log));
    }

    private static void fail(Context request, Exception failure, Consumer<String> log) {
        HttpStatus status = statusOf(failure);
        List<Problem> problems = failure instanceof ProblemException known
                ? known.problems()
                : List.of(Problem.at("", 0, String.valueOf(failure.getMessage())));
        if (status == HttpStatus.INTERNAL_SERVER_ERROR) {
            log.accept(request.method() + " " + request.path() + " failed: " + failure);
            problems = List.of(
                    Problem.at("", 0, "the desk failed and has recorded nothing of this request; its log says why"));
        }
        request.status(status);
        if (request.path().startsWith("/api/")) {
            ApiRoutes.json(request, Map.of("problems", problems));
        } else {
            PageRoutes.page(request, "error", Map.of("problems", problems));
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
        boolean sendersFault = (failure instanceof ProblemException || failure instanceof BadValueException)
                && !(failure.getCause() instanceof SQLException);
        return sendersFault ? HttpStatus.UNPROCESSABLE_CONTENT : HttpStatus.INTERNAL_SERVER_ERROR;
    }
}
