package org.limen.engine.policy.drl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Changes to a text that keep its line breaks, so that a line which Drools reports is a line of the user's file. */
public final class TextEdits {
    private final String text;
    private final List<TextEdit> edits = new ArrayList<>();

    private record TextEdit(int start, int end, String replacement) {}

    /** Starts on a text. */
    public TextEdits(String text) {
        this.text = text;
    }

    /** Returns the number of the line that holds a position. */
    public static int lineOf(String text, int position) {
        return 1
                + (int) text.substring(0, position)
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
    }

    /** Replaces a piece of the original text with something on one line. Pieces must not overlap. */
    public void replace(int start, int end, String replacement) {
        String piece = text.substring(start, end);
        edits.add(new TextEdit(start, end, replacement + "\n".repeat(lineOf(piece, piece.length()) - 1)));
    }

    /** Replaces a piece with spaces, so that every position stays. */
    public void blank(int start, int end) {
        char[] characters = text.substring(start, end).toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = characters[i] == '\n' ? '\n' : ' ';
        }
        edits.add(new TextEdit(start, end, new String(characters)));
    }

    /** Returns the changed text. */
    public String apply() {
        StringBuilder changed = new StringBuilder();
        int done = 0;
        for (TextEdit edit : edits.stream()
                .sorted(Comparator.comparingInt(TextEdit::start).thenComparingInt(TextEdit::end))
                .toList()) {
            changed.append(text, done, edit.start).append(edit.replacement);
            done = edit.end;
        }
        return changed.append(text, done, text.length()).toString();
    }
}
