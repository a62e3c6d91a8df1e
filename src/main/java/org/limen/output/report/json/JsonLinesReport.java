package org.limen.output.report.json;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.decision.Consignment;
import org.limen.decision.DoubtReport;
import org.limen.decision.FileReading;
import org.limen.decision.LotDecision;
import org.limen.decision.PolicyStamp;
import org.limen.decision.SampleDecision;
import org.limen.decision.Summary;
import org.limen.engine.run.Report;
import org.limen.output.report.ReportHeading;
import org.limen.problem.Problem;

/** One sample a line. Each line stands alone, so it carries the pack, its problems and how its lot fared. */
public final class JsonLinesReport implements Report {

    private final ReportHeading heading;
    private final OutputStream out;

    /** Starts a report on a stream. */
    public JsonLinesReport(ReportHeading heading, OutputStream out) {
        this.heading = heading;
        this.out = out;
    }

    private record SampleLine(
            @JsonUnwrapped SampleDecision decision,
            List<Problem> problems,
            @Nullable String lotAction,
            @Nullable Boolean lotCleared,
            @Nullable List<DoubtReport> lotDoubts,
            PolicyStamp policy,
            List<String> notRead) {}

    @Override
    public Step prepare(List<Consignment> consignments) throws IOException {
        PreparedJson lines = new PreparedJson(Json.onOneLine(heading.explain()));
        for (Consignment consignment : consignments) {
            LotDecision lot = consignment.lot();
            for (SampleDecision sample : consignment.samples()) {
                SampleLine line = new SampleLine(
                        sample,
                        sample.problems(),
                        lot == null ? null : lot.action(),
                        lot == null ? null : lot.cleared(),
                        lot == null ? null : lot.doubts(),
                        heading.policy(),
                        heading.notRead());
                lines.add("", line, "\n");
            }
        }
        return () -> lines.moveTo(out, 0);
    }

    @Override
    public void finish(Summary summary, @Nullable FileReading reading) {
        // The lines are the whole report.
    }
}
