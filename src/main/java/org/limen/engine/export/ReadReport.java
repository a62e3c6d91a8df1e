package org.limen.engine.export;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.limen.decision.FileReading;
import org.limen.domain.export.LaboratorySample;
import org.limen.domain.export.NameMatch;
import org.limen.domain.results.LabResult;
import org.limen.domain.results.SubmittedGroup;
import org.limen.facts.export.LaboratoryReport;
import org.limen.facts.export.ReportedSample;

/**
 * A report as it reads for one declaration.
 *
 * @param rows with their names as they were matched
 * @param matches those of the matches of names that its rows needed
 * @param reading how its columns were read, unless the file cannot be read
 */
public record ReadReport(
        SentReport sent,
        SubmittedGroup rows,
        LaboratoryReport report,
        List<ReportedSample> samples,
        List<OpenPoint> points,
        List<NameMatch> matches,
        @Nullable FileReading reading) {

    /** Returns its samples as the laboratory knows them. */
    public List<LaboratorySample> laboratorySamples() {
        return samples.stream()
                .map(ReportedSample::name)
                .distinct()
                .map(name -> new LaboratorySample(
                        name, report.laboratory(), report.number(), sent.file().digest()))
                .toList();
    }

    /** Returns the rows that could be read. */
    public List<LabResult> results() {
        return rows.rows().stream()
                .filter(LabResult.class::isInstance)
                .map(LabResult.class::cast)
                .toList();
    }
}
