package org.limen.decision;

import org.jspecify.annotations.Nullable;

/**
 * Something that the rows leave open, and what came of it.
 *
 * @param kind its kind, such as {@code limits-differ}
 * @param text what is open, with the cure
 * @param otherReading the reading that the figures of the decision do not follow, where there is one
 * @param decisive whether the readings lead to different decisions
 * @param stops whether it took the place of the decision; a decisive doubt that the pack waives does not
 * @param answer what the rules said of it, where it does not stop the decision
 */
public record DoubtReport(
        String kind,
        String text,
        @Nullable String otherReading,
        boolean decisive,
        boolean stops,
        @Nullable String answer) {

    @Override
    public String toString() {
        return answer == null ? text : text + " " + answer;
    }
}
