package org.limen.app.authoring;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.limen.app.authoring.Prober.ProbeOutcome;
import org.limen.domain.quantity.Decimals;
import org.limen.facts.Outcome;
import org.limen.facts.Situation;

/**
 * What a pack decides as x / limit rises, for a limit of 1.0.
 *
 * @param given the circumstances, or empty
 * @param clears the highest result that still clears, in words
 */
public record DecisionMap(String given, List<DecisionRange> ranges, String clears) {

    /** Boundaries are found to this many decimals; one that needs them all is only near the truth. */
    static final int PLACES = 7;

    private static final int PLACES_SHOWN = 4;

    /**
     * A range of x / limit with one decision; that is missing where the pack has a gap or a conflict.
     *
     * @param to missing for the last range
     */
    public record DecisionRange(
            String range,
            BigDecimal from,
            @Nullable BigDecimal to,
            @Nullable Situation situation,
            @Nullable Outcome verdict,
            @Nullable String action,
            boolean cleared) {

        /** Returns the range and its decision as cells of a table. */
        public List<String> cells() {
            return List.of(
                    range,
                    Objects.toString(situation, "–"),
                    Objects.toString(verdict, "NOT DECIDED"),
                    Objects.toString(action, "–"));
        }
    }

    /** Joins probes with the same answer. Of two neighbours that differ, the rounder number is the boundary. */
    static DecisionMap of(String given, NavigableMap<BigDecimal, ProbeOutcome> probes) {
        List<DecisionRange> ranges = new ArrayList<>();
        String clears = "no result clears";
        BigDecimal from = probes.firstKey();
        String opening = "";
        for (Map.Entry<BigDecimal, ProbeOutcome> probe : probes.entrySet()) {
            Map.Entry<BigDecimal, ProbeOutcome> next = probes.higherEntry(probe.getKey());
            ProbeOutcome answer = probe.getValue();
            if (next != null && next.getValue().equals(answer)) {
                continue;
            }
            boolean included = next == null
                    || Decimals.tidy(probe.getKey()).scale()
                            <= Decimals.tidy(next.getKey()).scale();
            BigDecimal to = boundary(probe.getKey(), next, included);
            String side = included ? "up to " : "below ";
            String closing = to == null ? "" : side + shown(to);
            String range =
                    to != null && to.compareTo(from) == 0 ? "exactly " + shown(to) : (opening + " " + closing).strip();
            ranges.add(new DecisionRange(
                    range.isEmpty() ? "any" : range,
                    from,
                    to,
                    answer.situation(),
                    answer.verdict(),
                    answer.action(),
                    answer.cleared()));
            if (answer.cleared()) {
                clears = highestThatClears(to, included);
            }
            if (to != null) {
                from = to;
                opening = (included ? "above " : "from ") + shown(to);
            }
        }
        return new DecisionMap(given, ranges, clears);
    }

    private static String shown(BigDecimal boundary) {
        return boundary.scale() >= PLACES - 1
                ? "≈" + boundary.setScale(PLACES_SHOWN, RoundingMode.HALF_UP).toPlainString()
                : boundary.toPlainString();
    }

    private static @Nullable BigDecimal boundary(
            BigDecimal last, Map.@Nullable Entry<BigDecimal, ProbeOutcome> next, boolean included) {
        if (next == null) {
            return null;
        }
        return Decimals.tidy(included ? last : next.getKey());
    }

    private static String highestThatClears(@Nullable BigDecimal boundary, boolean included) {
        if (boundary == null) {
            return "even the highest result probed clears";
        }
        return "the highest result that clears is " + (included ? "" : "just below ") + shown(boundary)
                + " × the limit";
    }
}
