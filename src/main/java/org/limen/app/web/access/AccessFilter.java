package org.limen.app.web.access;

import static org.limen.problem.Message.message;

import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import io.javalin.http.HttpStatus;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Semaphore;

/** What every request must pass: the right Host and Origin, the right that its route needs, and a place to work. */
public final class AccessFilter {
    /** How many requests that send something may be at work at once, and as many that only read. */
    public static final int MOST_REQUESTS = 32;

    private static final Set<String> LOOPBACK_NAMES = Set.of("localhost", "127.0.0.1", "[::1]");
    private final List<String> names;
    private final Sessions sessions;
    private final Semaphore forReaders = new Semaphore(MOST_REQUESTS);
    private final Semaphore forWriters = new Semaphore(MOST_REQUESTS);

    /** Takes the names by which the server is reached. */
    public AccessFilter(List<String> names, Sessions sessions) {
        this.names = names;
        this.sessions = sessions;
    }

    /** Sets the headers that keep a page from running or loading anything but the desk's own. */
    public static void protect(Context request) {
        request.header(
                        "Content-Security-Policy",
                        "default-src 'none'; style-src 'unsafe-inline'; script-src 'self'; img-src data:;"
                                + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Cache-Control", "no-store");
    }

    /**
     * Refuses a request that lacks a right. A public page may be read under any name, since it shows nothing without
     * its secret address.
     */
    public void require(Context request, Right right) {
        if (right != Right.PUBLIC || !request.method().equals(HandlerType.GET)) {
            checkAddress(request);
        }
        if (right != Right.PUBLIC) {
            sessions.caller(request)
                    .orElseThrow(
                            () -> new RefusedRequestException(HttpStatus.UNAUTHORIZED, message("desk.tokenNeeded")))
                    .require(right, message("desk.thisRequest"));
        }
    }

    /** Does a request's work if there is a place for it. Writers that wait for the register take no reader's place. */
    public void admit(Context request, Runnable work) {
        Semaphore places = request.method().equals(HandlerType.GET) ? forReaders : forWriters;
        if (!places.tryAcquire()) {
            throw new RefusedRequestException(
                    HttpStatus.SERVICE_UNAVAILABLE, message("desk.tooManyRequests", MOST_REQUESTS));
        }
        try {
            work.run();
        } finally {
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
        if (!LOOPBACK_NAMES.contains(host) && names.stream().noneMatch(host::equalsIgnoreCase)) {
            throw new RefusedRequestException(HttpStatus.FORBIDDEN, message("desk.unknownHost", host));
        }
        String origin = request.header("Origin");
        if (origin != null
                && !origin.equalsIgnoreCase("http://" + authority)
                && !origin.equalsIgnoreCase("https://" + authority)) {
            throw new RefusedRequestException(HttpStatus.FORBIDDEN, message("desk.crossSite"));
        }
    }
}
