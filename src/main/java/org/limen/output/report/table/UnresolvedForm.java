package org.limen.output.report.table;

import java.util.List;
import java.util.stream.Stream;
import org.limen.decision.UnresolvedName;

/** The names that were not resolved, as a list of names in which the user fills in {@code same_as}. */
public final class UnresolvedForm {
    private UnresolvedForm() {}

    /** Returns the CSV file. */
    public static byte[] of(List<UnresolvedName> names) {
        return CsvTable.of(Stream.concat(
                        Stream.of(List.of("kind", "name", "same_as", "suggestions")),
                        names.stream()
                                .map(name ->
                                        List.of(name.kind(), name.name(), "", String.join("; ", name.suggestions()))))
                .toList());
    }
}
