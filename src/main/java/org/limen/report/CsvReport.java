package org.limen.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.limen.batch.Report;
import org.limen.decision.Consignment;
import org.limen.decision.Summary;

/** One line for each row of input. */
final class CsvReport implements Report {

    private static final int USUAL_ROW_BYTES = 400;

    private final Grid grid;
    private final OutputStream out;

    CsvReport(Heading heading, OutputStream out) throws IOException {
        this.grid = new Grid(heading);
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
    public void finish(Summary summary) {
        // The lines are the whole report.
    }
}
