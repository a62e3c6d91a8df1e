# Each case says only how it differs from a clean consignment of 18 t that is checked on 2026-06-01.
cases:
  - name: A clean consignment may be certified for four months
    expect: { unmet: [], expires: 2026-10-01 }

  - name: Older results end the certificate sooner
    given: { LaboratoryReport: { oldest: 2026-01-15 } }
    expect: { unmet: [], expires: 2026-07-15 }

  - name: A market's own periods come first
    given: { periods: { certificateValidFor: 90 days } }
    expect: { expires: 2026-08-30 }

  - name: Without a market nothing is judged
    given: { DestinationMarket: [], ExportAnswer: [] }
    expect: { unmet: [market, results, limits, tests], text: No market serves the destination NL }

  - name: Two markets for one country
    given: { DestinationMarket: [{ name: A }, { name: B }] }
    expect: { unmet: [market] }

  - name: A market that cannot be read
    given: { DestinationMarket: { problem: its table is missing } }
    expect: { unmet: [market], text: its table is missing }

  - name: A table of tomorrow
    given: { MarketEdition: { published: 2026-06-02 } }
    expect: { unmet: [market], text: not yet in force }

  - name: An old table of limits
    given: { MarketEdition: { old: yes } }
    expect: { unmet: [market], text: too old }

  - name: An old list of names does no harm
    given: { MarketEdition: { holds: names, old: yes } }
    expect: { unmet: [] }

  - name: No report
    given: { LaboratoryReport: [] }
    expect: { unmet: [reports, dates, reading], text: There is no laboratory report }

  - name: A report that cannot be read
    given: { LaboratoryReport: { dated: no, problem: it has no header } }
    expect: { unmet: [reports] }

  - name: A sample without a food
    given: { ReportedSample: { food: "", otherFood: yes } }
    expect: { unmet: [reports], text: names no food }

  - name: Another food
    given: { ReportedSample: { food: Apples, otherFood: yes } }
    expect: { unmet: [reports], text: is of Apples }

  - name: Another lot
    given: { ReportedSample: { lot: L-2, otherLot: yes } }
    expect: { unmet: [reports], text: is of lot L-2 }

  - name: Another origin
    given: { ReportedSample: { origin: India, otherOrigin: yes } }
    expect: { unmet: [reports], text: is from India }

  - name: No date
    given: { LaboratoryReport: { dated: no } }
    expect: { unmet: [dates] }

  - name: Results hold on the last day of their six months
    given: { LaboratoryReport: { oldest: 2025-12-01 } }
    expect: { unmet: [], expires: 2026-06-01 }

  - name: And not on the next
    given: { LaboratoryReport: { oldest: 2025-11-30 } }
    expect: { unmet: [dates], text: too old }

  - name: The age of results counts from their report, and not from sampling
    given: { LaboratoryReport: { earliest: 2025-06-01 } }
    expect: { unmet: [] }

  - name: But a new report does not renew a sample of more than a year ago
    given: { LaboratoryReport: { earliest: 2025-05-31 } }
    expect: { unmet: [dates], text: sampled again }

  - name: Results of tomorrow
    given: { LaboratoryReport: { latest: 2026-06-02 } }
    expect: { unmet: [dates], text: in the future }

  - name: A result that is not cleared
    given: { ExportAnswer: { cleared: no }, ExportResult: { cleared: no } }
    expect: { unmet: [results], text: Acetamiprid in sample }

  - name: A result that only a tiny uncertainty clears
    given: { ExportResult: { relativeUncertainty: "0.5", margin: "2.6" } }
    expect: { unmet: [results], text: uncertainty below 5 % }

  - name: A rule about the whole lot
    given: { ExportAnswer: { cleared: no, reason: Too few samples. } }
    expect: { unmet: [results], text: Too few samples. }

  - name: A limit that the exporter typed
    given: { ExportResult: { cleared: no, limitInRow: 5 mg/kg } }
    expect: { unmet: [results, limits], text: does not count }

  - name: A required test is there
    given: { RequiredTest: {} }
    expect: { unmet: [] }

  - name: A required test is missing
    given: { RequiredTest: { analyte: Ethylene oxide, tested: no, sensitive: no } }
    expect: { unmet: [tests], text: requires a test for Ethylene oxide }

  - name: A required sum lacks a part
    given: { RequiredTest: { missingParts: 2-Chloroethanol } }
    expect: { unmet: [tests], text: lacks 2-Chloroethanol }

  - name: A reporting limit above the limit
    given: { RequiredTest: { sensitive: no } }
    expect: { unmet: [tests] }

  - name: Without a limit, 10 µg/kg is low enough
    given: { RequiredTest: { limited: no, sensitive: no, reportingLimit: 10 µg/kg } }
    expect: { unmet: [] }

  - name: And 0.011 mg/kg is not
    given: { RequiredTest: { limited: no, sensitive: no, reportingLimit: 0.011 mg/kg } }
    expect: { unmet: [tests] }

  - name: A column that nobody has confirmed
    given: { ReadingPoint: { confirmed: no } }
    expect: { unmet: [reading] }

  - name: A column that an officer has confirmed
    given: { ReadingPoint: { confirmed: yes } }
    expect: { unmet: [] }

  - name: No confirmation overrules a name that the market knows
    given: { ReadingPoint: { kind: overruled-name, confirmed: yes } }
    expect: { unmet: [reading] }

  - name: Certificates may use up their lot exactly
    given: { declaration: { lotQuantity: 40 t }, LotCertificate: [{ amount: 10.1, lotAmount: 40 }, { number: B, amount: 11.9, lotAmount: 40 }] }
    expect: { unmet: [] }

  - name: And not exceed it
    given: { declaration: { lotQuantity: 40 t }, LotCertificate: { amount: 22.001, lotAmount: 40 } }
    expect: { unmet: [quantity], text: would exceed it }

  - name: A consignment larger than its lot
    given: { declaration: { lotQuantity: 17000 kg } }
    expect: { unmet: [quantity] }

  - name: A lot does not grow after its first certificate
    given: { declaration: { lotQuantity: 400 t }, LotCertificate: { amount: 18, lotAmount: 18 } }
    expect: { unmet: [quantity], text: as 18 t }

  - name: An expired certificate counts while its sample is in use
    given: { LotCertificate: { expired: yes, sharesASample: yes } }
    expect: { unmet: [quantity] }

  - name: A lot's name may be used again in another season
    given: { LotCertificate: { expired: yes, sharesASample: no } }
    expect: { unmet: [] }

  - name: Cartons cannot be set against tonnes
    given: { LotCertificate: { comparable: no, amount: 0, lotAmount: 0 } }
    expect: { unmet: [quantity], text: another kind of unit }

  - name: One sample for two lots
    given: { SampleInUse: {} }
    expect: { unmet: [samples] }

  - name: After a block, one officer is not enough
    given: { EarlierStop: { cause: blocked, changed: no }, OfficersApproval: { officer: A } }
    expect: { unmet: [officers], text: 1 so far }

  - name: Two are
    given: { EarlierStop: { cause: refused }, OfficersApproval: [{ officer: A }, { officer: B }] }
    expect: { unmet: [] }

  - name: Settling a doubt needs nobody else
    given: { EarlierStop: { cause: held, changed: no } }
    expect: { unmet: [] }

  - name: Dropping the result that was in doubt does
    given: { EarlierStop: { cause: held, changed: yes } }
    expect: { unmet: [officers], text: 0 so far }

  - name: One officer does not raise a limit by a report's factor
    given: { ReadingPoint: { kind: factor, confirmed: yes } }
    expect: { unmet: [officers], text: processing factor raises a limit }
