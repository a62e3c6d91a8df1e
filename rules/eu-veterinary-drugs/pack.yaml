name: eu-veterinary-drugs
version: "1.1"
title: Non-compliant when x is equal to or above the decision limit CCα
extends: eu

sources:
  - Regulation (EU) 2021/808, Article 5 and Annex I 2.6
caveats:
  - A starting point for an authority, not legal advice.

disable:
  - Verdict in situation i
  - Verdict in situation ii
  - Verdict in situation iii
  - Verdict in situation iv
  - Above a reporting range that is beyond the limit

parameters:
  defaultUncertainty:
    - { value: none, source: "CCα comes from the laboratory's own validation" }
  # CCα is the limit plus this many standard uncertainties. For a banned substance, write yes in a column
  # banned, and give the lowest calibrated level as the limit.
  alphaFactor:
    - { value: 1.64, source: "Regulation (EU) 2021/808, Article 5 and Annex I 2.6" }
    - { value: 2.33, where: { banned: yes }, source: "Regulation (EU) 2021/808, Article 5 and Annex I 2.6" }
