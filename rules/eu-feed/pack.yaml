name: eu-feed
version: "1.1"
title: Non-compliant when the mean of two determinations at 12 % moisture, less U, exceeds the maximum content
extends: eu-own-uncertainty

sources:
  - Regulation (EC) No 152/2009, Annex II, part C, as replaced by Regulation (EU) 2024/771
caveats:
  - A starting point for an authority, not legal advice.
  - The text was read in an unofficial copy, and the worked figures are Limen's own.
  - For undesirable substances only. Dioxins, additives and declared contents follow other rules.
  - Each row needs its moisture, or a basis such as 88% dry matter.

disable:
  - Above a reporting range that is beyond the limit

parameters:
  limitBasis:
    - { value: 12% moisture, source: "Regulation (EC) No 152/2009, Annex II, part C, as replaced by Regulation (EU) 2024/771" }
  # A sample's rows for one analyte are its determinations.
  replicates:
    - { value: mean, source: "Regulation (EC) No 152/2009, Annex II, part C, as replaced by Regulation (EU) 2024/771" }
  recoveryWaiver:
    - { value: 90% to 110%, source: "Regulation (EC) No 152/2009, Annex II, part C, as replaced by Regulation (EU) 2024/771" }
  # Such a method gives no U, and none is deducted. Write yes in a column microscopy.
  byMicroscopy:
    - { value: no, source: "Regulation (EC) No 152/2009, Annex II, part C, in the text before 2024" }
    - { value: yes, analytes: [Ergot sclerotia], source: "Regulation (EC) No 152/2009, Annex II, part C, in the text before 2024" }
    - { value: yes, where: { microscopy: yes }, source: "Regulation (EC) No 152/2009, Annex II, part C, in the text before 2024" }
