name: export-checklist
version: "1.0"
title: What an export certificate rests on

sources:
  - Codex CXG 38-2001, Guidelines for Design, Production, Issuance and Use of Generic Official Certificates
  - Codex CXG 59-2006, 5.2
  - Regulation (EU) 2019/1793, Article 11
caveats:
  - A starting point for an authority, not legal advice.
  - The periods are the EU's for food under special conditions. Other markets have others; set them in market.yaml.

# The lines, in their order. Each needs a Met, and no Unmet.
checks: [market, reports, dates, results, limits, tests, reading, quantity, samples, officers]

# For a consignment that nobody declared: the earlier outcomes after which a clearance needs a second person.
secondPersonAfter: [refused, blocked, held-then-changed, unreadable-then-changed, blocked-elsewhere-then-changed]

parameters:
  # A market's own periods come before these two.
  resultsValidFor:
    - { value: 6 months, source: "Regulation (EU) 2019/1793, Article 11" }
  certificateValidFor:
    - { value: 4 months, source: "Regulation (EU) 2019/1793, Article 11" }
  # How long ago a sample may have been taken or analysed, however recent its report.
  samplesValidFor:
    - { value: 12 months, source: "Limen: a report that is issued again makes no analysis younger" }
  # A result must clear with a U of at least so many per cent, whatever smaller one its report states.
  smallestUncertaintyPercent:
    - { value: 5, source: "Limen: a tenth of the 50 % that CXG 59-2006, section 4, finds usual in residue analysis" }
  # What a required test must reach where the market has no limit for it.
  reportingLimitWithoutALimit:
    - { value: 0.01 mg/kg, source: "The default limit of Regulation (EC) No 396/2005, Article 18" }
  officersAfterAStop:
    - { value: 2, source: "Limen: nobody overturns a stop alone" }
