package org.limen.input;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.limits.Basis;
import org.limen.quantity.Unit;
import org.limen.text.Memo;

/** A unit with the basis that its text may add, as in {@code mg/kg fat}. */
record Measure(Unit unit, @Nullable Basis basis) {

    private static final Memo<String, Optional<Measure>> KNOWN = new Memo<>(Measure::split);
    private static final int LONGEST = 80;

    static Optional<Measure> find(String text) {
        return text.length() > LONGEST ? Optional.empty() : KNOWN.get(text);
    }

    static Measure parse(String text) {
        return find(text).orElseGet(() -> new Measure(Unit.parse(text), null));
    }

    private static Optional<Measure> split(String text) {
        for (int end = text.length(); end > 0; end--) {
            boolean whole = end == text.length();
            Basis basis = whole || Character.isLetter(text.charAt(end)) ? null : Words.basis(text.substring(end));
            Optional<Unit> unit = whole || basis != null ? Unit.find(text.substring(0, end)) : Optional.empty();
            if (unit.isPresent()) {
                return Optional.of(new Measure(unit.get(), basis));
            }
        }
        return Optional.empty();
    }
}
