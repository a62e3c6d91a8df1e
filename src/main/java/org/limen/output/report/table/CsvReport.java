package org.limen.output.report.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.FileReading;
import org.limen.decision.Summary;
import org.limen.engine.run.Report;
import org.limen.output.report.ReportHeading;

/** One line for each row of input. */
public final class CsvReport implements Report {

    private static final int USUAL_ROW_BYTES = 400;

    private final DecisionGrid grid;
    private final OutputStream out;

    /** Starts a report on a stream. */
    public CsvReport(ReportHeading heading, OutputStream out) throws IOException {
        this.grid = new DecisionGrid(heading);
        this.out = out;
        CsvLines.header(grid.headers(), out);
    }

    @Override
    public Step prepare(List<Consignment> consignments) {
        int rows = consignments.stream()
                .flatMap(consignment -> consignment.samples().stream())
                .mapToInt(sample -> sample.results().size())
                .sum();
        CsvLines lines = new CsvLines(grid.headers().size(), rows * USUAL_ROW_BYTES);
        grid.rows(consignments, lines::add);
        return lines.writingTo(out);
    }

    @Override
    public void finish(Summary summary, @Nullable FileReading reading) {
        // The lines are the whole report.
    }
}
