name: eu-veterinary-drugs
version: "1.2"
title: Non-compliant when x is equal to or above the decision limit CCα, or a reference point for action
extends: eu

sources:
  - Regulation (EU) 2021/808, Article 5 and Annex I 2.6
  - Regulation (EU) 2019/1871, Article 5 and Annex
caveats:
  - A starting point for an authority, not legal advice.
  - The exceptions for semicarbazide in some processed foods are not encoded; a finding there needs an officer.
  - A reference point is in µg/kg, so a result per litre is judged by its CCα alone.

disable:
  - An animal product is judged without a sampling plan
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
  referencePoint:
    - { value: none, source: "Regulation (EU) 2019/1871, Article 5 and Annex" }
    - { value: 0.15 µg/kg, analytes: [Chloramphenicol], source: "Regulation (EU) 2019/1871, Article 5 and Annex" }
    - value: 0.5 µg/kg
      analytes: [Malachite green, Leucomalachite green, Sum of malachite green and leucomalachite green, AOZ, AMOZ, AHD, SEM, DNSH]
      source: "Regulation (EU) 2019/1871, Article 5 and Annex"
