package org.limen.app.web.routes;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.limen.decision.FileReading.ColumnUse;

/**
 * The columns of a file, of which a page lets someone say what each holds.
 *
 * @param headers by their place
 * @param uses how they are read; none if the file is refused
 */
public record ColumnChoices(Map<Integer, String> headers, List<ColumnUse> uses) {
    /** Returns how the column at a place is read, if that is known. */
    public Optional<ColumnUse> useOf(int place) {
        return uses.stream().filter(column -> column.place() == place).findFirst();
    }
}
