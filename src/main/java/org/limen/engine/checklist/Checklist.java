package org.limen.engine.checklist;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.decision.PolicyStamp;

/**
 * What a checklist's rules made of a declared consignment.
 *
 * @param met whether it may be certified
 * @param expires the last day of a certificate that is issued now, as YYYY-MM-DD, if it may be
 */
public record Checklist(
        @JsonProperty("checklist") PolicyStamp pack,
        boolean met,
        List<ChecklistLine> checks,
        @Nullable String expires) {

    /**
     * One line.
     *
     * @param text what is met, or else all the reasons
     * @param reasons each thing that is wrong, with what to do about it
     */
    public record ChecklistLine(String name, boolean met, String text, List<String> reasons) {}

    /** Tells whether any line is unmet only because no rule has got as far as it. */
    public boolean hasUncheckedLines() {
        return checks.stream().anyMatch(line -> !line.met && line.reasons.isEmpty());
    }

    /** Returns the lines that are not met. */
    public List<ChecklistLine> unmet() {
        return checks.stream().filter(line -> !line.met).toList();
    }
}
