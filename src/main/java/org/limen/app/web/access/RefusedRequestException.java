package org.limen.app.web.access;

import io.javalin.http.HttpStatus;
import org.limen.problem.Message;
import org.limen.problem.MessageException;

/** A request that is answered with an error status and a message for its sender. */
public final class RefusedRequestException extends MessageException {

    private static final long serialVersionUID = 1L;

    private final HttpStatus status;

    /** Takes the status, and the reason with its cure. */
    public RefusedRequestException(HttpStatus status, Message message) {
        super(message);
        this.status = status;
    }

    /** Tells that there is no such thing, or none that the sender may know of. */
    public static RefusedRequestException notFound(Message message) {
        return new RefusedRequestException(HttpStatus.NOT_FOUND, message);
    }

    /** Returns the status. */
    public HttpStatus status() {
        return status;
    }
}
