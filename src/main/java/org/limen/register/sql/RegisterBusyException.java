package org.limen.register.sql;

import org.limen.problem.Message;
import org.limen.problem.MessageException;

/** Tells that a register cannot be had just now. Nothing is wrong with what it holds. */
public final class RegisterBusyException extends MessageException {
    private static final long serialVersionUID = 1L;

    RegisterBusyException(Message message) {
        super(message);
    }
}
