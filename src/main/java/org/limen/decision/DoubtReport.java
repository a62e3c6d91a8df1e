package org.limen.decision;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.jspecify.annotations.Nullable;
import org.limen.problem.Message;

/**
 * Something that the rows leave open, and what came of it.
 *
 * @param kind its kind, such as {@code limits-differ}
 * @param question what is open, with the cure
 * @param alternative the reading that the figures of the decision do not follow, where there is one
 * @param decisive whether the readings lead to different decisions
 * @param stops whether it took the place of the decision; a decisive doubt that the pack waives does not
 * @param answer what the rules said of it, where it does not stop the decision
 */
public record DoubtReport(
        String kind,
        @JsonProperty("text") Message question,
        @JsonProperty("otherReading") @Nullable Message alternative,
        boolean decisive,
        boolean stops,
        @Nullable String answer) {

    /** Returns what is open, with the cure, in English. */
    public String text() {
        return question.toString();
    }

    /** Returns the other reading in English, where there is one. */
    public @Nullable String otherReading() {
        return alternative == null ? null : alternative.toString();
    }

    @Override
    public String toString() {
        return answer == null ? text() : text() + " " + answer;
    }
}
