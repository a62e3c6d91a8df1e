package org.limen.report.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.limen.decision.UnresolvedName;

/** The names that were not resolved, as a list of names in which the user fills in {@code same_as}. */
public final class UnresolvedForm {
    private UnresolvedForm() {}

    /** Returns the CSV file. */
    public static byte[] of(List<UnresolvedName> names) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CsvLines.header(List.of("kind", "name", "same_as", "suggestions"), out);
        for (UnresolvedName name : names) {
            CsvLines.header(List.of(name.kind(), name.name(), "", String.join("; ", name.suggestions())), out);
        }
        return out.toByteArray();
    }
}
