package org.limen.report;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.limen.batch.Report;
import org.limen.decision.Consignment;
import org.limen.decision.Summary;

/** One line for each row of input. */
final class CsvReport implements Report {

    private final Grid grid;
    private final OutputStream out;

    CsvReport(Heading heading, OutputStream out) throws IOException {
        this.grid = new Grid(heading);
        this.out = out;
        new CsvLines().add(grid.headers()).writingTo(out).run();
    }

    @Override
    public Step prepare(List<Consignment> consignments) throws IOException {
        CsvLines lines = new CsvLines();
        grid.rows(consignments, lines::add);
        return lines.writingTo(out);
    }

    @Override
    public void finish(Summary summary) {
        // The lines are the whole report.
    }
}
