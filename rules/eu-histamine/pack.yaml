name: eu-histamine
version: "1.1"
title: A lot of nine units fails if their mean exceeds m, more than two lie between m and M, or one exceeds M
extends: codex-domestic

sources:
  - Regulation (EC) No 2073/2005, Annex I, 1.26 to 1.27a
caveats:
  - A starting point for an authority, not legal advice.
  - The text was read in an old, unofficial copy. That no U is deducted was not checked against any text.
  - The usual figures are those for fish with much histidine. For products matured in brine, write yes in a column matured_in_brine; for fish sauce, name it as the commodity.
  - Each unit is a sample of its lot. A row for another analyte is not judged, and holds the lot.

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
    - { value: 200 mg/kg, where: { matured_in_brine: yes }, source: "Regulation (EC) No 2073/2005, Annex I, 1.27" }
    - { value: 400 mg/kg, where: { commodity: Fish sauce }, source: "Regulation (EC) No 2073/2005, Annex I, 1.27a" }
  blankLimit:
    - { value: none, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
  # M
  upperLevel:
    - { value: 200 mg/kg, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
    - { value: 400 mg/kg, where: { matured_in_brine: yes }, source: "Regulation (EC) No 2073/2005, Annex I, 1.27" }
    - { value: 400 mg/kg, where: { commodity: Fish sauce }, source: "Regulation (EC) No 2073/2005, Annex I, 1.27a" }
  # n
  unitsNeeded:
    - { value: 9, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
    - { value: 1, where: { commodity: Fish sauce }, source: "Regulation (EC) No 2073/2005, Annex I, 1.27a" }
  # c
  unitsBetween:
    - { value: 2, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
  # A test case that names no analyte has "residue".
  underTheCriterion:
    - { value: no, source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
    - { value: yes, analytes: [Histamine, residue], source: "Regulation (EC) No 2073/2005, Annex I, 1.26" }
