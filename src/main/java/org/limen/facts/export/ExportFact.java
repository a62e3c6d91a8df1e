package org.limen.facts.export;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;

/** Something that is known about a declared consignment. */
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
public sealed interface ExportFact
        permits DestinationMarket,
                MarketEdition,
                LaboratoryReport,
                ReportedSample,
                ExportAnswer,
                ExportResult,
                RequiredTest,
                ReadingPoint,
                LotCertificate,
                SampleInUse,
                EarlierStop,
                OfficersApproval {}
