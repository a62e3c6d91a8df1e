package org.limen.app.cli;

import java.time.Duration;
import java.util.function.LongConsumer;
import org.limen.domain.text.Names;

/** A line on the terminal that counts results, once a run has lasted long enough to need one. */
final class Progress implements LongConsumer, AutoCloseable {

    private static final long QUIET_NANOSECONDS = Duration.ofSeconds(1).toNanos();
    private static final long STEP_NANOSECONDS = Duration.ofMillis(250).toNanos();

    private final Terminal terminal;
    private long next = System.nanoTime() + QUIET_NANOSECONDS;
    private int width;

    Progress(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public void accept(long results) {
        if (terminal.errIsScreen() && System.nanoTime() - next >= 0) {
            next = System.nanoTime() + STEP_NANOSECONDS;
            show(
                    results == 0
                            ? "limen: bringing each sample's rows together"
                            : "limen: " + Names.count(results, "result") + " decided");
        }
    }

    @Override
    public void close() {
        if (width > 0) {
            show("");
        }
    }

    private void show(String line) {
        terminal.err().print("\r" + line + " ".repeat(Math.max(0, width - line.length())) + "\r");
        terminal.err().flush();
        width = line.length();
    }
}
