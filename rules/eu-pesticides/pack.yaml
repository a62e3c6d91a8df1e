name: eu-pesticides
version: "1.2"
title: Non-compliant only when x − U exceeds the MRL, with a default U of 50 %
extends: eu

sources:
  - Regulation (EC) No 396/2005, Articles 18 and 20
  - Regulation (EU) 2026/765
  - SANTE/11312/2021
  - The Dutch authority NVWA, on measurement uncertainty in enforcement
caveats:
  - A starting point for an authority, not legal advice.
  - The rules from 2027 rest on someone else's account of the approved draft of Regulation 2026/765.
  - The recovery waiver, the zero for unquantified parts and SANTE's rounding were not checked against any text.
  - An SSD2 record is judged as it stands, since EFSA asks that pesticide results not be adjusted for recovery.
  - Exempt substances (Annex IV) and processing factors (Article 20) come from the limits table or the row.

parameters:
  defaultUncertainty:
    - { value: 50%, source: "SANTE/11312/2021, as the NVWA applies it" }
    - { value: 50%, from: 2027-01-01, source: Regulation (EU) 2026/765 }
    - value: 20%
      from: 2027-01-01
      analytes: [Copper, Cu, Copper compounds, Copper compounds (copper), RF-0102-001-PPP]
      source: Regulation (EU) 2026/765, for copper
  # Enforcement uses the default U whatever the laboratory reports, with one exception.
  uncertaintyChoice:
    - { value: default, source: "SANTE/11312/2021, as the NVWA applies it" }
    - value: smaller
      from: 2027-01-01
      where: { arfd_exceeded: yes }
      source: Regulation (EU) 2026/765, where the acute reference dose is exceeded
  defaultLimit:
    - { value: 0.01 mg/kg, source: "Regulation (EC) No 396/2005, Article 18" }
  # An SSD2 record is told by its resType.
  recoveryCorrection:
    - value: no
      where: { resType: [VAL, LOQ, LOD, AWR, BWR, BIN] }
      source: EFSA Chemical Monitoring Reporting Guidance 2026, M.11
  recoveryWaiver:
    - { value: 80% to 120%, source: SANTE/11312/2021 }
  unquantified:
    - { value: 0%, source: SANTE/11312/2021 }
  # SANTE's rounding is "2 figures, 3 from 10 mg/kg". It passes results that the NVWA fails, so it is off.
  rounding:
    - { value: none, source: The NVWA decides on unrounded values }
