package org.limen.domain.results;

import org.jspecify.annotations.Nullable;

/** A lot's name, exactly as the file has it. */
public record LotId(String name) {

    /** Returns the lot that a cell names, or null for an empty cell. */
    public static @Nullable LotId of(String cell) {
        return cell.isEmpty() ? null : new LotId(cell);
    }

    /** Returns a lot's name, or null for no lot. */
    public static @Nullable String nameOf(@Nullable LotId lot) {
        return lot == null ? null : lot.name;
    }

    @Override
    public String toString() {
        return name;
    }
}
