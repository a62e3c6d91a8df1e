package org.limen.input.formats;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.input.cells.StruckText;

/** A cell as runs of text, which become one text that says what the sender sees. */
final class CellText {
    private final List<TextRun> runs = new ArrayList<>(1);

    /** How a run is shown. Of two that apply to one run, the later counts. */
    enum Look {
        PLAIN,
        RAISED,
        STRUCK,
        HIDDEN;

        static Look of(boolean raised, boolean struck) {
            if (struck) {
                return STRUCK;
            }
            return raised ? RAISED : PLAIN;
        }

        Look within(Look outer) {
            return compareTo(outer) > 0 ? this : outer;
        }
    }

    /** A run without a look of its own has that of its cell. */
    private record TextRun(String text, @Nullable Look look) {}

    CellText add(String text, @Nullable Look look) {
        if (!text.isEmpty() && look != Look.HIDDEN) {
            runs.add(new TextRun(text, look));
        }
        return this;
    }

    /** Tells whether any run has a look of its own. */
    boolean hasLooks() {
        return runs.stream().anyMatch(run -> run.look != null);
    }

    /**
     * Returns the text. A raised run follows a {@code ^}. What is struck out before or after the rest was corrected,
     * and is left out; anywhere else it stays, with its marks.
     */
    String shown(Look ofTheCell) {
        List<TextRun> joined = new ArrayList<>(runs.size());
        for (TextRun run : runs) {
            Look look = requireNonNullElse(run.look, ofTheCell);
            TextRun last = joined.isEmpty() ? null : joined.get(joined.size() - 1);
            if (last != null && (last.look == look || run.text.isBlank())) {
                joined.set(joined.size() - 1, new TextRun(last.text + run.text, last.look));
            } else if (last != null || !run.text.isBlank()) {
                joined.add(new TextRun(run.text, look));
            }
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < joined.size(); i++) {
            TextRun run = joined.get(i);
            boolean isAtAnEnd = joined.size() > 1 && (i == 0 || i == joined.size() - 1);
            if (run.look == Look.STRUCK) {
                text.append(isAtAnEnd ? "" : StruckText.of(run.text));
            } else {
                text.append(run.look == Look.RAISED && joined.size() > 1 ? "^" : "")
                        .append(run.text);
            }
        }
        return text.toString();
    }
}
