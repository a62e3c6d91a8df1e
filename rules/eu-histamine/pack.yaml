name: eu-histamine
version: "1.0"
title: A lot of nine units fails if their mean exceeds m, more than two lie between m and M, or one exceeds M
extends: codex-domestic

sources:
  - Regulation (EC) No 2073/2005, Annex I, 1.26
caveats:
  - A starting point for an authority, not legal advice.
  - The text was read in an old, unofficial copy. That no U is deducted was not checked against any text.
  - The figures are those for fish with much histidine. For products matured in brine, or fish sauce, set the parameters.
  - Every row is taken as histamine, and each unit is a sample of its lot.

disable:
  - An animal product is judged without a sampling plan
  - Verdict in situation i
  - Verdict in situation ii
  - Verdict in situation iii
  - Verdict in situation iv

parameters:
  defaultUncertainty:
    - { value: none, source: The criterion makes no allowance for uncertainty }
  replicates:
    - { value: mean, source: A unit counts once }
  # m. A row may leave its limit blank, or give this.
  defaultLimit:
    - { value: 100 mg/kg, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
  blankLimit:
    - { value: none, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
  # M
  upperLevel:
    - { value: 200 mg/kg, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
  # n
  unitsNeeded:
    - { value: 9, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
  # c
  unitsBetween:
    - { value: 2, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
