package org.limen.facts;

import java.time.LocalDate;

/** A day after which a certificate would no longer hold. Of several, the earliest counts. */
public final class Expiry extends Finding {
    private final LocalDate lastDay;

    /** Sets the last day. */
    public Expiry(DeclaredConsignment consignment, LocalDate lastDay) {
        super(consignment, "");
        this.lastDay = lastDay;
    }

    /** Returns the last day. */
    public LocalDate getLastDay() {
        return lastDay;
    }
}
