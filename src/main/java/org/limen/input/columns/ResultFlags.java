package org.limen.input.columns;

import java.util.Optional;
import org.limen.domain.text.Memo;
import org.limen.domain.text.Names;
import org.limen.input.cells.CellKind;
import org.limen.input.cells.CellWords;

/** The signs, words and letters with which a column of its own qualifies a result. */
public final class ResultFlags {
    private static final Memo<ColumnHeader, Boolean> SAYS_IF_DETECTED =
            new Memo<>(header -> new HeaderSigns(header).has("detect"));

    private ResultFlags() {}

    /**
     * Returns what a cell puts before its result, which is empty if it changes nothing; none if it is no such thing.
     */
    public static Optional<String> signOf(ColumnHeader header, String cell) {
        if (SAYS_IF_DETECTED.get(header) && Names.isYesOrNo(cell)) {
            return Optional.of(Names.yes(cell) ? "" : "<");
        }
        if (CellKind.of(cell) == CellKind.SIGN) {
            return Optional.of(CellWords.sign(cell));
        }
        if (CellWords.FLAG_BELOW.match(cell) || CellWords.FLAG_ABOVE.match(cell)) {
            return Optional.of(CellWords.FLAG_BELOW.match(cell) ? "<" : ">");
        }
        boolean changesNothing = cell.equals("=")
                || Names.isBlank(cell)
                || CellWords.FLAG_AS_IT_IS.match(cell)
                || CellWords.FLAG_UNUSABLE.match(cell);
        return changesNothing ? Optional.of("") : Optional.empty();
    }
}
