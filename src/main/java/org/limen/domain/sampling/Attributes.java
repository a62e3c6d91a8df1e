package org.limen.domain.sampling;

import static org.limen.problem.BadValueException.require;
import static org.limen.problem.Message.message;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.limen.problem.BadValueException;

/** Single sampling by attributes under normal inspection, from the tables of MIL-STD-105E. */
public final class Attributes {

    private static final int[] LOTS_UP_TO = {
        8, 15, 25, 50, 90, 150, 280, 500, 1200, 3200, 10_000, 35_000, 150_000, 500_000
    };
    private static final String LETTERS = "ABCDEFGHJKLMNPQR";
    private static final int[] SIZES = {2, 3, 5, 8, 13, 20, 32, 50, 80, 125, 200, 315, 500, 800, 1250, 2000};
    private static final List<String> AQLS = List.of(
            "0.010", "0.015", "0.025", "0.040", "0.065", "0.10", "0.15", "0.25", "0.40", "0.65", "1.0", "1.5", "2.5",
            "4.0", "6.5", "10");
    private static final int[] ACCEPTANCE_NUMBERS = {1, 2, 3, 5, 7, 10, 14, 21};

    /** The diagonals of the master table, counted as row plus column, on which Ac is 0, 1 and 21. */
    private static final int ZERO = 14;

    private static final int ONE = 17;
    private static final int LAST = 24;

    private Attributes() {}

    /** The general inspection levels, each with its code letters by lot size. */
    public enum Level {
        I("AABCCDEFGHJKLMN"),
        II("ABCDEFGHJKLMNPQ"),
        III("BCDEFGHJKLMNPQR");

        private final String letters;

        Level(String letters) {
            this.letters = letters;
        }
    }

    /**
     * Sizes a plan.
     *
     * @param aql the acceptance quality limit, in per cent
     * @param gamma the measurement standard deviation over that of the process; 0 for exact measurement
     */
    public static Design design(int lotSize, BigDecimal aql, Level level, double gamma) {
        require(lotSize > 0, "sampling.emptyLot", lotSize);
        int column = IntStream.range(0, AQLS.size())
                .filter(j -> new BigDecimal(AQLS.get(j)).compareTo(aql) == 0)
                .findFirst()
                .orElseThrow(() -> new BadValueException(
                        message("sampling.unknownAql", aql.toPlainString(), String.join(", ", AQLS))));
        char letter = level.letters.charAt(
                (int) Arrays.stream(LOTS_UP_TO).filter(top -> top < lotSize).count());
        int row = followArrows(LETTERS.indexOf(letter), column);
        int accepted = row + column == ZERO ? 0 : ACCEPTANCE_NUMBERS[row + column - ONE];
        int size = Math.min(SIZES[row], lotSize);
        List<String> steps = new ArrayList<>(List.of(
                "A lot of " + lotSize + " at general inspection level " + level + " has code letter " + letter + ".",
                "At AQL " + AQLS.get(column) + " the table leads to letter " + LETTERS.charAt(row) + ": n = "
                        + SIZES[row] + ", Ac = " + accepted + "."));
        if (size == lotSize) {
            steps.add("That reaches the size of the lot, so every item is inspected.");
        }
        return new Design(
                "attributes",
                Design.figures("sampleSize", size, "acceptanceNumber", accepted, "codeLetter", String.valueOf(letter)),
                steps,
                "It adds no samples. An item counts against the lot only when x − U exceeds the limit, so a larger U"
                        + " accepts more lots. "
                        + (gamma > 0
                                ? "The curve allows for that, with U = 2σm."
                                : "The curve is for exact measurement;"
                                        + " --process-sd and --measurement-sd bring U into it."),
                "n and Ac are from MIL-STD-105E, single sampling, normal inspection. The curve is derived (binomial).",
                "items beyond the limit",
                Design.curve(share -> Chance.atMost(accepted, size, apparent(share, gamma))));
    }

    /** Returns the row of the plan that a cell of the master table holds or points to. */
    private static int followArrows(int row, int column) {
        int diagonal = row + column;
        boolean noRowForOne = ONE - column >= SIZES.length;
        if (diagonal <= ZERO || (diagonal == ZERO + 1 && row > 0) || noRowForOne) {
            return ZERO - column;
        }
        return Math.min(Math.max(diagonal, ONE), LAST) - column;
    }

    /** Returns the share of items with x − 2σm above the limit, where items and errors are normal. */
    private static double apparent(double share, double gamma) {
        return Chance.below(-(Chance.exceededWith(share) + 2 * gamma) / Math.hypot(1, gamma));
    }
}
