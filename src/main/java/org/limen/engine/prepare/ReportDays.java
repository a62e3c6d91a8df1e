package org.limen.engine.prepare;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.limen.domain.results.Detail;
import org.limen.domain.results.LabResult;
import org.limen.domain.text.Memo;
import org.limen.input.cells.DateParser;

/** Finds the day from which the age of each of a sample's rows counts. */
final class ReportDays {
    private static final Memo<String, List<LocalDate>> READINGS = new Memo<>(DateParser::readings);

    private final boolean isDated;
    private final Optional<String> ofTheSample;

    /** Takes a sample's rows as the file has them. */
    ReportDays(List<LabResult> rows) {
        this.isDated = rows.stream().anyMatch(row -> row.date() != null);
        this.ofTheSample = rows.stream().flatMap(row -> cellOf(row).stream()).findFirst();
    }

    /** Returns the day of a row's report, else its sample's date. Of a day that reads two ways, the earlier counts. */
    @Nullable
    LocalDate of(LabResult row) {
        Optional<String> cell =
                ofTheSample.isEmpty() ? ofTheSample : cellOf(row).or(() -> ofTheSample);
        if (cell.isPresent()) {
            return READINGS.get(cell.get()).stream()
                    .min(Comparator.naturalOrder())
                    .orElse(null);
        }
        return isDated ? row.date() : null;
    }

    private static Optional<String> cellOf(LabResult row) {
        Map<String, String> columns = row.identity().columns();
        return columns.isEmpty() ? Optional.empty() : Detail.REPORT_DATE.in(columns);
    }
}
