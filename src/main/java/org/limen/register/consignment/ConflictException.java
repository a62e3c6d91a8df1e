package org.limen.register.consignment;

/** Tells that a step does not fit what the register holds by now, as when another officer came first. */
public final class ConflictException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Takes the reason, with its cure. */
    public ConflictException(String reason) {
        super(reason, null, false, false);
    }

    /** Throws unless the condition holds. */
    public static void require(boolean condition, String reason) {
        if (!condition) {
            throw new ConflictException(reason);
        }
    }
}
