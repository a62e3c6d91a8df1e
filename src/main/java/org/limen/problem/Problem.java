package org.limen.problem;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;

/**
 * Something in a user's file that Limen cannot use, and where it stands.
 *
 * @param file the file's name as the user gave it, or empty
 * @param line the line or spreadsheet row, counted from 1; 0 for the file as a whole
 * @param column the column's header or the key, where one is at fault
 * @param value the text at fault
 * @param reason what is wrong and how to cure it
 */
public record Problem(
        String file,
        int line,
        @Nullable String column,
        @Nullable String value,
        @JsonProperty("message") Message reason) {

    private static final int LONGEST_QUOTE = 80;

    /** A problem with a line, or with the whole file where the line is 0. */
    public static Problem at(String file, int line, Message reason) {
        return new Problem(file, line, null, null, reason);
    }

    /** Puts a user's text in quotes for a message, cut short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "…" : text) + "'";
    }

    /** Returns what is wrong and how to cure it, in English. */
    public String message() {
        return reason.toString();
    }

    /** Returns the reason after its place. */
    public Message withPlace() {
        String place = file + (line > 0 ? ":" + line : "") + (column == null ? "" : ", " + column);
        return place.isEmpty() ? reason : Message.message("text.about", place, reason);
    }

    @Override
    public String toString() {
        return withPlace().toString();
    }
}
