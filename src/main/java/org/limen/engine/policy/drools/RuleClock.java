package org.limen.engine.policy.drools;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneOffset;

/** The clock of the rules, which stands at the day of the decision. Internal: Limen writes the calls into the rules. */
public final class RuleClock {
    private static final ThreadLocal<LocalDate> DAY = new ThreadLocal<>();

    private RuleClock() {}

    /** Sets it for the rules that this thread is about to fire. */
    public static void set(LocalDate day) {
        DAY.set(day);
    }

    /** Returns it. */
    public static Clock get() {
        return Clock.fixed(DAY.get().atStartOfDay(ZoneOffset.UTC).toInstant(), ZoneOffset.UTC);
    }
}
