package org.limen.problem;

/** A value that cannot be used. The message names the value and the cure; the catcher adds the place. */
public final class BadValueException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final String reason;

    /** Creates the exception without a stack trace, since a large file may raise it a million times. */
    public BadValueException(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    /** Throws unless the condition holds. */
    public static void require(boolean condition, String reason) {
        if (!condition) {
            throw new BadValueException(reason);
        }
    }

    @Override
    public String getMessage() {
        return reason;
    }
}
