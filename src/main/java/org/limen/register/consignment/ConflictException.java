package org.limen.register.consignment;

import org.limen.problem.Message;
import org.limen.problem.MessageException;

/** Tells that a step does not fit what the register holds by now, as when another officer came first. */
public final class ConflictException extends MessageException {
    private static final long serialVersionUID = 1L;

    /** Takes the reason, with its cure. */
    public ConflictException(Message reason) {
        super(reason);
    }

    /** Throws unless the condition holds. */
    public static void require(boolean condition, String key, Object... arguments) {
        if (!condition) {
            throw new ConflictException(Message.message(key, arguments));
        }
    }
}
