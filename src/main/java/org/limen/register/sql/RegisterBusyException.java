package org.limen.register.sql;

/** Tells that a register cannot be had just now. Nothing is wrong with what it holds. */
public final class RegisterBusyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RegisterBusyException(String message) {
        super(message, null, false, false);
    }
}
