# An invented consignment that meets the shipped checklist. A checklist's case says how it differs from this.
date: "2026-06-01"
periods: {}
declaration:
  { reference: C-1, exporter: Exporter, consignee: Consignee, origin: PE, destination: NL, commodity: Table grapes,
    lot: L-1, quantity: 18 t, container: EXMU2048173 }

# The facts that it has, one of each.
has: [DestinationMarket, MarketEdition, LaboratoryReport, ReportedSample, ExportAnswer, ExportResult]

# What any fact says where a case does not say otherwise.
facts:
  DestinationMarket: { name: Market, problem: "" }
  MarketEdition: { holds: limits, publisher: Publisher, published: "2026-01-01", old: false }
  LaboratoryReport:
    { name: R-1, number: R-1, laboratory: Laboratory, accreditation: ISO/IEC 17025, dated: true, oldest: "2026-05-20",
      earliest: "2026-05-20", latest: "2026-05-20", problem: "" }
  ReportedSample:
    { report: R-1, name: S-1, food: Table grapes, otherFood: false, lot: L-1, otherLot: false, origin: "", otherOrigin: false }
  ExportAnswer: { action: certify, cleared: true, reason: "" }
  ExportResult:
    { sample: S-1, analyte: Acetamiprid, cleared: true, statement: "", limitInRow: "", relativeUncertainty: "50", margin: "100" }
  RequiredTest:
    { analyte: Acetamiprid, tested: true, missingParts: "", limited: true, sensitive: true, reportingLimit: 0.01 mg/kg }
  ReadingPoint: { key: "", kind: column, report: R-1, text: a column was not read, confirmed: false }
  LotCertificate: { number: A, comparable: true, amount: "18", lotAmount: "18", expired: false, sharesASample: true }
  SampleInUse: { sample: S-1, lot: L-2, certificate: A }
  EarlierStop: { record: "1", cause: blocked, text: lot L-1, changed: true, changes: [] }
  OfficersApproval: { officer: Officer, reason: "" }
