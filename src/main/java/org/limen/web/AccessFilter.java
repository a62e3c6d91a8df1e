package org.limen.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import io.javalin.http.HttpStatus;
import java.util.Base64;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;
import org.limen.problem.Problem;

/** What every request must pass: the right Host and Origin, a token where there are tokens, and a place to work. */
final class AccessFilter {

    static final int MOST_UPLOAD_BYTES = 10 << 20;
    static final int MOST_REQUESTS = 32;

    private static final Set<String> LOOPBACK_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
    private static final String USER = "limen.user";
    private static final String ADMITTED = "limen.admitted";

    private final Server.ServerOptions options;
    private final Semaphore places = new Semaphore(MOST_REQUESTS);

    AccessFilter(Server.ServerOptions options) {
        this.options = options;
    }

    static String user(Context request) {
        return requireNonNull(request.attribute(USER));
    }

    static RefusedRequestException tooLarge() {
        return new RefusedRequestException(
                HttpStatus.CONTENT_TOO_LARGE, "the upload is larger than 10 MiB; split it, or use the command line");
    }

    void enter(Context request) {
        request.header(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; img-src data:;"
                                + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
        checkAddress(request);
        request.attribute(
                USER, options.tokens() == null ? System.getProperty("user.name") : holder(request, options.tokens()));
        if (request.req().getContentLengthLong() > MOST_UPLOAD_BYTES) {
            throw tooLarge();
        }
        if (!places.tryAcquire()) {
            request.header("Retry-After", "1");
            throw new RefusedRequestException(
                    HttpStatus.SERVICE_UNAVAILABLE,
                    MOST_REQUESTS + " requests are already at work; try again in a moment");
        }
        request.attribute(ADMITTED, true);
    }

    void leave(Context request) {
        if (request.attribute(ADMITTED) != null) {
            places.release();
        }
    }

    /**
     * A page elsewhere must not reach the desk, whether by posting to it or by pointing its own name at this address.
     */
    private void checkAddress(Context request) {
        String authority =
                Objects.requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
        String host = authority.replaceFirst(":\\d+$", "");
        if (!LOOPBACK_NAMES.contains(host)
                && !host.equalsIgnoreCase(options.host())
                && options.names().stream().noneMatch(host::equalsIgnoreCase)) {
            throw new RefusedRequestException(
                    HttpStatus.FORBIDDEN,
                    "this server does not answer to " + Problem.quote(host)
                            + "; start it with --name for each name that it has");
        }
        String origin = request.header("Origin");
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + authority)
                && !origin.equalsIgnoreCase("https://" + authority)) {
            throw new RefusedRequestException(HttpStatus.FORBIDDEN, "requests from other sites are not accepted");
        }
    }

    /** Programs send the token as a bearer token; a browser asks for it as a password. */
    private static String holder(Context request, TokenFile tokens) {
        String token = token(Objects.requireNonNullElse(request.header("Authorization"), ""));
        return tokens.holder(token).orElseThrow(() -> {
            request.header("WWW-Authenticate", "Basic realm=\"Limen\", charset=\"UTF-8\"");
            return new RefusedRequestException(
                    HttpStatus.UNAUTHORIZED,
                    "an access token is needed; give it as the password, or as a bearer token");
        });
    }

    private static String token(String authorization) {
        String[] parts = authorization.split(" ", 2);
        if (parts.length < 2) {
            return "";
        }
        return parts[0].equalsIgnoreCase("Basic") ? password(parts[1]) : parts[1].strip();
    }

    private static String password(String credentials) {
        try {
            String pair = new String(Base64.getDecoder().decode(credentials.strip()), UTF_8);
            return pair.substring(pair.indexOf(':') + 1);
        } catch (IllegalArgumentException notBase64) {
            return "";
        }
    }
}
