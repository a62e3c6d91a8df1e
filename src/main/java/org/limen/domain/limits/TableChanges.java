package org.limen.domain.limits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.LongAdder;

/**
 * What differs between two editions of a table.
 *
 * @param count how many differences there are
 * @param changes the first of them, those that can close a market first
 */
public record TableChanges(long count, List<TableDifference> changes) {
    /** Compares two editions, and keeps at most so many of the differences. */
    public static TableChanges between(LimitTable older, LimitTable newer, int most) {
        List<TableDifference> kept = new ArrayList<>();
        LongAdder count = new LongAdder();
        Runnable trim = () -> {
            kept.sort(Comparator.comparing(TableDifference::change));
            kept.subList(Math.min(most, kept.size()), kept.size()).clear();
        };
        TableDifference.between(older, newer, difference -> {
            count.increment();
            kept.add(difference);
            if (kept.size() == 2 * most) {
                trim.run();
            }
        });
        trim.run();
        return new TableChanges(count.sum(), kept);
    }
}
