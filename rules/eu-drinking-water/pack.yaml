name: eu-drinking-water
version: "1.1"
title: Non-compliant above the parametric value, with no tolerance for U; pesticides at most 0.50 µg/L together
extends: eu

sources:
  - Directive (EU) 2020/2184, Annex I, part B, and Annex III, part B.1
caveats:
  - A starting point for an authority, not legal advice.
  - The text was read in an unofficial copy, and the worked figures are Limen's own.
  - Write yes or no in a column pesticide. Which metabolites are relevant, and so count, is for the authority to say.
  - Only the values for pesticides are built in. Any other comes from the row or a table.

parameters:
  defaultUncertainty:
    - { value: none, source: "Directive (EU) 2020/2184, Annex III, part B.1" }
  isPesticide:
    - { value: unstated, source: The row does not say }
    - { value: yes, where: { pesticide: yes }, source: The row }
    - { value: no, where: { pesticide: no }, source: The row }
    - { value: yes, analytes: [Aldrin, Dieldrin, Heptachlor, Heptachlor epoxide], source: "Directive (EU) 2020/2184, Annex I, part B" }
  defaultLimit:
    - { value: 0.10 µg/L, where: { pesticide: yes }, source: "Directive (EU) 2020/2184, Annex I, part B" }
    - { value: 0.030 µg/L, analytes: [Aldrin, Dieldrin, Heptachlor, Heptachlor epoxide], source: "Directive (EU) 2020/2184, Annex I, part B" }
    - value: 0.030 µg/L
      analytes: [Aldrin, Dieldrin, Heptachlor, Heptachlor epoxide]
      where: { pesticide: yes }
      source: "Directive (EU) 2020/2184, Annex I, part B"
    - value: 0.50 µg/L
      analytes: [Pesticides total]
      where: { pesticide: yes }
      source: "Directive (EU) 2020/2184, Annex I, part B"
  blankLimit:
    - { value: none, source: "Directive (EU) 2020/2184, Annex I, part B: the value is the same for every pesticide" }
  # In µg/L.
  mostPesticides:
    - { value: 0.50, source: "Directive (EU) 2020/2184, Annex I, part B" }
