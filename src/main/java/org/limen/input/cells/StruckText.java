package org.limen.input.cells;

/** How a cell's text says that its sender has struck it out: {@code ~~2.5~~}. No parser accepts that as a value. */
public final class StruckText {
    private static final String MARK = "~~";

    private StruckText() {}

    /** Returns a text marked as struck out. */
    public static String of(String text) {
        return text.isBlank() ? text : MARK + text.strip() + MARK;
    }

    /** Tells whether all of a cell is struck out. */
    public static boolean is(String cell) {
        return cell.startsWith(MARK) && cell.length() > 2 * MARK.length() && cell.endsWith(MARK);
    }

    /** Returns a cell as it read before it was struck out. */
    public static String restored(String cell) {
        return is(cell) ? cell.substring(MARK.length(), cell.length() - MARK.length()) : cell;
    }
}
