package org.limen.problem;

import org.jspecify.annotations.Nullable;

/** A value that cannot be used. The message names the value and the cure; the catcher adds the place. */
public final class BadValueException extends MessageException {

    private static final long serialVersionUID = 1L;

    /** Refuses a value. */
    public BadValueException(Message reason) {
        super(reason);
    }

    /** Throws unless the condition holds. Only then is the message made, from its key and arguments. */
    public static void require(boolean condition, String key, @Nullable Object... arguments) {
        if (!condition) {
            throw new BadValueException(Message.message(key, arguments));
        }
    }
}
