package org.limen.app.web.access;

import static java.util.stream.Collectors.joining;
import static org.limen.problem.Message.message;

import io.javalin.http.HttpStatus;
import java.util.stream.Stream;
import org.limen.problem.Message;

/**
 * Who sends a request.
 *
 * @param named whether a token names them; the one person on a desk without tokens is only the system's user
 */
public record Caller(String name, DeskRole role, boolean named) {
    /** Refuses what the role does not allow. */
    public void require(Right right, Message what) {
        if (!role.has(right)) {
            throw new RefusedRequestException(
                    HttpStatus.FORBIDDEN,
                    message(
                            "desk.roleForbids",
                            role,
                            what,
                            Stream.of(DeskRole.values())
                                    .filter(other -> other.has(right))
                                    .map(DeskRole::toString)
                                    .collect(joining(" or "))));
        }
    }

    /** Tells whether they may read what belongs to an owner. */
    public boolean maySee(String owner) {
        return role.has(Right.OVERSEE) || name.equals(owner);
    }
}
