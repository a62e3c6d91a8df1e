package org.limen.facts.export;

/** Something that is known about a declared consignment. */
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
