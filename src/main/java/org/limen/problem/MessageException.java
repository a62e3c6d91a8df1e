package org.limen.problem;

/** A refusal that is meant for the user. It has no stack trace, since a large file may raise a million. Internal. */
public abstract class MessageException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    private final transient Message reason;

    protected MessageException(Message reason) {
        super(null, null, false, false);
        this.reason = reason;
    }

    /** Returns what is wrong, with its cure. */
    public Message reason() {
        return reason;
    }

    @Override
    public String getMessage() {
        return reason.toString();
    }
}
