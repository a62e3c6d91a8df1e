package org.limen.engine.checklist;

import java.util.List;
import java.util.Map;
import org.limen.domain.export.Declaration;
import org.limen.facts.export.ExportFact;

/**
 * All that a checklist's rules see. A register stores it under these names, so that it can be put to them again.
 *
 * @param date the day of the check, as YYYY-MM-DD
 * @param periods the periods that the market sets, which come before the pack's parameters of the same names
 */
public record ChecklistFacts(
        String date, Declaration declaration, Map<String, String> periods, List<ExportFact> facts) {

    /** Returns the facts of one kind. */
    public <F extends ExportFact> List<F> all(Class<F> kind) {
        return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
