package org.limen.problem;

/** A value that cannot be used. The message names the value and the cure; the catcher adds the place. */
public final class BadValueException extends MessageException {

    private static final long serialVersionUID = 1L;

    /** Refuses a value. */
    public BadValueException(Message reason) {
        super(reason);
    }

    /** Throws unless the condition holds. */
    public static void require(boolean condition, Message reason) {
        if (!condition) {
            throw new BadValueException(reason);
        }
    }
}
