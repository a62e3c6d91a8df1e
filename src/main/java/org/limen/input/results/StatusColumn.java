package org.limen.input.results;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.limen.domain.text.Names;
import org.limen.input.cells.CellWords;
import org.limen.input.columns.Field;
import org.limen.input.columns.HeaderSigns;
import org.limen.input.columns.TextSigns;
import org.limen.input.header.ColumnMap;

/**
 * A column whose cells may say that their rows are no valid results.
 *
 * @param sorts what its header says that it holds
 */
record StatusColumn(Set<StatusSort> sorts) {
    /** A longer text is a sentence, in which "blank" or "rejected" may be said of anything. */
    private static final int MOST_WORDS = 3;

    /** What such a column can hold. */
    enum StatusSort {
        STATUS,
        KIND_OF_SAMPLE,
        FLAGS,
        FREE_TEXT,
        WHETHER_VALID,
        WHETHER_VOID
    }

    /** Returns the column at a position, if it is one. Under a verdict, "rejected" is said of the goods. */
    static Optional<StatusColumn> at(int position, ColumnMap columns) {
        HeaderSigns header = new HeaderSigns(columns.columns().get(position).header());
        boolean isOneWord = columns.columns().get(position).text().matches("\\p{L}+");
        boolean isNamed = position == columns.position(Field.STATUS);
        Set<StatusSort> sorts = Stream.of(StatusSort.values())
                .filter(sort -> switch (sort) {
                    case STATUS -> isNamed || (header.has("status") && !header.has("verdict"));
                    case KIND_OF_SAMPLE ->
                        header.has("kind")
                                && (isOneWord
                                        || Stream.of("of_a_sample", "controls", "result")
                                                .anyMatch(header::has));
                    case FLAGS -> position == columns.position(Field.QUALIFIER) || header.has("flag");
                    case FREE_TEXT -> header.has("remark") || !header.isHarmless();
                    case WHETHER_VALID -> (isNamed || header.has("valid")) && !header.has("void");
                    case WHETHER_VOID -> header.has("void");
                })
                .collect(Collectors.toSet());
        return sorts.isEmpty() ? Optional.empty() : Optional.of(new StatusColumn(sorts));
    }

    RowStanding standingOf(String cell) {
        boolean isOfTheRow = sorts.contains(StatusSort.STATUS) || sorts.contains(StatusSort.KIND_OF_SAMPLE);
        if (CellWords.WITHDRAWN.match(cell)
                || isACodeForWithdrawn(cell)
                || (isOfTheRow && hasAWordOf(CellWords.WITHDRAWN, cell))) {
            return RowStanding.WITHDRAWN;
        }

        if ((isOfTheRow && hasAWordOf(CellWords.PRELIMINARY, cell)) || isCalledPreliminary(cell)) {
            return RowStanding.PRELIMINARY;
        }
        boolean isAControl = isOfTheRow && (CellWords.CONTROL.match(cell) || hasAWordOf(CellWords.CONTROL_NAME, cell));
        if (isAControl) {
            return RowStanding.CONTROL;
        }
        // As a status, R may be "rejected", "re-tested" or "released".
        boolean mayBeWithdrawn = sorts.contains(StatusSort.STATUS) && CellWords.STATUS_CODE_WITHDRAWN.match(cell);
        return mayBeWithdrawn || speaksOfAWithdrawal(cell) || callsItAControl(cell)
                ? RowStanding.QUESTIONED
                : RowStanding.VALID;
    }

    /** Laboratory systems write yes and no as T and F too. */
    private boolean isACodeForWithdrawn(String cell) {
        if (cell.matches("[TF]") || Names.isYesOrNo(cell)) {
            boolean saysYes = cell.equals("T") || (!cell.equals("F") && Names.yes(cell));
            return sorts.contains(saysYes ? StatusSort.WHETHER_VOID : StatusSort.WHETHER_VALID);
        }
        return sorts.contains(StatusSort.FLAGS) && CellWords.FLAG_UNUSABLE.match(cell);
    }

    /** Outside a column of status, "pending" may be said of a payment, so a remark needs one of the plainer words. */
    private static boolean isCalledPreliminary(String cell) {
        TextSigns signs = new TextSigns(cell);
        return signs.has("preliminary") && Stream.of("limit", "negation").noneMatch(signs::has);
    }

    /** A remark on a real sample may well tell how its controls came out. */
    private boolean callsItAControl(String cell) {
        TextSigns signs = new TextSigns(cell);
        return sorts.contains(StatusSort.FREE_TEXT)
                && signs.has("controls")
                && Stream.of("recovery", "verdict", "negation", "in_order").noneMatch(signs::has);
    }

    /** Beside a limit or a lot, "rejected" is said of the goods. */
    private static boolean speaksOfAWithdrawal(String cell) {
        TextSigns signs = new TextSigns(cell);
        return signs.has("questioned")
                || (Stream.of("negation", "limit", "verdict", "goods").noneMatch(signs::has)
                        && wordsOf(cell).stream().anyMatch(CellWords.WITHDRAWN::match));
    }

    private static boolean hasAWordOf(CellWords list, String cell) {
        List<String> words = wordsOf(cell);
        return list.match(cell)
                || (words.size() <= MOST_WORDS
                        && !new TextSigns(cell).has("negation")
                        && words.stream().anyMatch(list::match));
    }

    private static List<String> wordsOf(String cell) {
        return List.of(cell.split("[^\\p{L}]+"));
    }
}
