package org.limen.input.cells;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.domain.limits.Basis;
import org.limen.domain.quantity.Unit;
import org.limen.domain.text.Memo;

/** A unit with the basis that its text may add, as in {@code mg/kg fat}. */
public record UnitWithBasis(Unit unit, @Nullable Basis basis) {

    private static final Memo<String, Optional<UnitWithBasis>> KNOWN = new Memo<>(UnitWithBasis::split);
    private static final int LONGEST = 80;

    /** Returns the unit that a text is, if it is one. */
    public static Optional<UnitWithBasis> find(String text) {
        return text.length() > LONGEST ? Optional.empty() : KNOWN.get(text);
    }

    /** Reads a text that must be a unit. */
    public static UnitWithBasis parse(String text) {
        return find(text).orElseGet(() -> new UnitWithBasis(Unit.parse(text), null));
    }

    /** Reads the text after a figure in a cell. A word there may be a remark, so an unknown unit needs its stroke. */
    public static UnitWithBasis parseInACell(String text) {
        return text.contains("/") ? parse(text) : find(text).orElseThrow(() -> Unit.notKnown(text));
    }

    private static Optional<UnitWithBasis> split(String text) {
        for (int end = text.length(); end > 0; end--) {
            boolean whole = end == text.length();
            Basis basis = whole || Character.isLetter(text.charAt(end)) ? null : CellWords.basis(text.substring(end));
            Optional<Unit> unit = whole || basis != null ? Unit.find(text.substring(0, end)) : Optional.empty();
            if (unit.isPresent()) {
                return Optional.of(new UnitWithBasis(unit.get(), basis));
            }
        }
        return Optional.empty();
    }
}
