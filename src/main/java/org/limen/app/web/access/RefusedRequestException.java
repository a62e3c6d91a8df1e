package org.limen.app.web.access;

import io.javalin.http.HttpStatus;

/** A request that is answered with an error status and a message for its sender. */
public final class RefusedRequestException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    /** Takes the status, and the reason with its cure. */
    public RefusedRequestException(HttpStatus status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    /** Tells that there is no such thing, or none that the sender may know of. */
    public static RefusedRequestException notFound(String message) {
        return new RefusedRequestException(HttpStatus.NOT_FOUND, message);
    }

    /** Returns the status. */
    public HttpStatus status() {
        return status;
    }
}
