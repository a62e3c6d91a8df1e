package org.limen.app.cli;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;

/** Ends a command that does little but collect garbage, which Java would let go on for a long time. */
final class MemoryWatch {
    private static final Duration PERIOD = Duration.ofSeconds(8);
    private static final int MOST_PER_CENT = 85;

    private MemoryWatch() {}

    /** Starts watching. It costs nothing in a command that is over within its first period. */
    static void start(Runnable giveUp) {
        Thread watcher = new Thread(() -> watch(giveUp), "limen-memory");
        watcher.setDaemon(true);
        watcher.start();
    }

    private static void watch(Runnable giveUp) {
        try {
            long before = 0;
            while (true) {
                long start = System.nanoTime();
                Thread.sleep(PERIOD.toMillis());
                long collecting = ManagementFactory.getGarbageCollectorMXBeans().stream()
                        .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                        .sum();
                if (100 * (collecting - before)
                        > MOST_PER_CENT
                                * Duration.ofNanos(System.nanoTime() - start).toMillis()) {
                    giveUp.run();
                    return;
                }
                before = collecting;
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError e) {
            giveUp.run();
        }
    }
}
