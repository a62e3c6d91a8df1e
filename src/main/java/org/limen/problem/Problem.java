package org.limen.problem;

import org.jspecify.annotations.Nullable;

/**
 * Something in a user's file that Limen cannot use, and where it stands.
 *
 * @param file the file's name as the user gave it, or empty
 * @param line the line or spreadsheet row, counted from 1; 0 for the file as a whole
 * @param column the column's header or the key, where one is at fault
 * @param value the text at fault
 * @param message what is wrong and how to cure it
 */
public record Problem(
        String file,
        int line,
        @Nullable String column,
        @Nullable String value,
        String message) {

    private static final int LONGEST_QUOTE = 80;

    /** A problem with a line, or with the whole file where the line is 0. */
    public static Problem at(String file, int line, String message) {
        return new Problem(file, line, null, null, message);
    }

    /** Puts a user's text in quotes for a message, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "'";
    }

    @Override
    public String toString() {
        String place = file + (line > 0 ? ":" + line : "") + (column == null ? "" : ", " + column);
        return place.isEmpty() ? message : place + ": " + message;
    }
}
