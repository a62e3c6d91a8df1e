package org.limen.engine.checklist;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.util.List;
import java.util.Map;
import org.limen.domain.export.Declaration;
import org.limen.facts.export.DestinationMarket;
import org.limen.facts.export.EarlierStop;
import org.limen.facts.export.ExportAnswer;
import org.limen.facts.export.ExportFact;
import org.limen.facts.export.ExportResult;
import org.limen.facts.export.LaboratoryReport;
import org.limen.facts.export.LotCertificate;
import org.limen.facts.export.MarketEdition;
import org.limen.facts.export.OfficersApproval;
import org.limen.facts.export.ReadingPoint;
import org.limen.facts.export.ReportedSample;
import org.limen.facts.export.RequiredTest;
import org.limen.facts.export.SampleInUse;

/**
 * All that a checklist's rules see. A register stores it under these names, so that it can be put to them again.
 *
 * @param date the day of the check, as YYYY-MM-DD
 * @param periods the periods that the market sets, which come before the pack's parameters of the same names
 */
public record ChecklistFacts(
        String date,
        Declaration declaration,
        Map<String, String> periods,

        @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME, property = "fact")
        @JsonSubTypes({
            @JsonSubTypes.Type(DestinationMarket.class),
            @JsonSubTypes.Type(MarketEdition.class),
            @JsonSubTypes.Type(LaboratoryReport.class),
            @JsonSubTypes.Type(ReportedSample.class),
            @JsonSubTypes.Type(ExportAnswer.class),
            @JsonSubTypes.Type(ExportResult.class),
            @JsonSubTypes.Type(RequiredTest.class),
            @JsonSubTypes.Type(ReadingPoint.class),
            @JsonSubTypes.Type(LotCertificate.class),
            @JsonSubTypes.Type(SampleInUse.class),
            @JsonSubTypes.Type(EarlierStop.class),
            @JsonSubTypes.Type(OfficersApproval.class)
        })
        List<ExportFact> facts) {

    /** Returns the facts of one kind. */
    public <F extends ExportFact> List<F> all(Class<F> kind) {
        return facts.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
