package org.limen.input.limits;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.limen.domain.limits.Limit;
import org.limen.domain.limits.LimitEntries;
import org.limen.domain.limits.LimitEntry;
import org.limen.domain.text.Names;

/** Gives each version of an entry its last day, in a table where an entry holds until the next one starts. */
final class Succession {
    private final List<VersionStatus> statuses = new ArrayList<>();

    /** How an entry stood on the day of the download. */
    private enum VersionStatus {
        ENDED,
        CURRENT,
        FUTURE
    }

    /** Notes the status of the next row. */
    void note(String cell) {
        statuses.add(
                switch (Names.fold(cell)) {
                    case "ended" -> VersionStatus.ENDED;
                    case "future" -> VersionStatus.FUTURE;
                    default -> VersionStatus.CURRENT;
                });
    }

    /**
     * Returns the entries with their last days. One that has ended, with no version after it that has begun, settles
     * nothing: its successor is missing from the download. One that is to come on no stated day never holds.
     */
    LimitEntries dated(LimitEntries entries) {
        LimitEntries.EntriesBuilder dated = new LimitEntries.EntriesBuilder();
        for (int row = 0; row < entries.size(); row++) {
            dated.add(dated(row, IntStream.of(entries.rowsLike(row)).boxed().toList(), entries));
        }
        return dated.build();
    }

    private LimitEntry dated(int row, List<Integer> versions, List<LimitEntry> entries) {
        LimitEntry entry = entries.get(row);
        VersionStatus status = statuses.get(row);
        boolean undated = entry.from().equals(LocalDate.MIN);
        if (status == VersionStatus.FUTURE && undated && entry.fault() == null) {
            return entry.until(LocalDate.MIN, entry.limit());
        }
        Optional<Integer> next = versions.stream()
                .filter(other -> entries.get(other).from().isAfter(entry.from()))
                .min(Comparator.comparing(other -> entries.get(other).from()));
        LocalDate last = next.map(other -> entries.get(other).from().minusDays(1))
                .filter(entry.to()::isAfter)
                .orElse(entry.to());
        // A version that has ended on the very day on which another began was replaced at once.
        if (status == VersionStatus.ENDED
                && versions.stream()
                        .anyMatch(other -> statuses.get(other) == VersionStatus.CURRENT
                                && entries.get(other).from().equals(entry.from()))) {
            return entry.until(LocalDate.MIN, entry.limit());
        }
        boolean lacksItsSuccessor = status == VersionStatus.ENDED
                && next.filter(other -> statuses.get(other) != VersionStatus.FUTURE)
                        .isEmpty();
        return entry.until(
                last,
                lacksItsSuccessor
                        ? new Limit.Unknown(entry.limit().source() + Limit.Unknown.SETTLES_NOTHING
                                + "it has ended, and its successor is missing; the download may be cut off")
                        : entry.limit());
    }
}
