package org.limen.facts.export;

import org.limen.domain.text.Names;

/** What a {@link ReadingPoint} is about. */
public enum PointKind {
    /** A column that was not read. */
    COLUMN,
    /** A title, a note or a row that was not read. */
    NOTE,
    /** A sheet that was not read. */
    SHEET,
    /** A name that was matched by hand. */
    NAME,
    /** A name that the market knows as one thing, and that was matched by hand to another. */
    OVERRULED_NAME,
    /** What someone said about how to read the file. */
    OPTIONS,
    /** What someone said for the report, such as its sample or its date, or that it is about the lot. */
    DETAIL,
    /** A factor in a row by which the market's limit is multiplied. */
    FACTOR;

    @Override
    public String toString() {
        return Names.of(this);
    }
}
