name: eu-veterinary-drugs
version: "1.3"
title: Non-compliant when x is equal to or above the decision limit CCα, or a reference point for action
extends: eu

sources:
  - Regulation (EU) 2021/808, Article 5 and Annex I 2.6
  - Regulation (EU) 2019/1871, Article 5 and Annex
caveats:
  - A starting point for an authority, not legal advice.
  - The exception for semicarbazide holds for the foods that semAloneCounts names. Under any other name, SEM alone counts.
  - A reference point is in µg/kg. A litre is taken as a kilogram, which for milk errs by 3 % on the strict side.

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
    - { value: 0.15 µg/kg or 0.15 µg/L, analytes: [Chloramphenicol], source: "Regulation (EU) 2019/1871, Article 5 and Annex" }
    - value: 0.5 µg/kg or 0.5 µg/L
      analytes: [Malachite green, Leucomalachite green, Sum of malachite green and leucomalachite green, AOZ, AMOZ, AHD, SEM, DNSH]
      source: "Regulation (EU) 2019/1871, Article 5 and Annex"
  # In these foods SEM can arise without any drug, and counts only beside another nitrofuran.
  semAloneCounts:
    - { value: yes, source: "Regulation (EU) 2019/1871, Article 5 and Annex" }
    - value: no
      analytes: [SEM]
      where:
        commodity: [Crayfish, Gelatine, Gelatin, Collagen, Collagen hydrolysate, Hydrolysed collagen, Hydrolysed cartilage,
                    Spray-dried blood products, Whey protein concentrate, Milk protein concentrate, Caseinates, Milk powder]
      source: "Regulation (EU) 2019/1871, Article 5 and Annex"
