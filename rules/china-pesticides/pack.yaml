name: china-pesticides
version: "1.0"
title: Non-compliant when x, rounded with a half to the even neighbour, exceeds the MRL
extends: codex-domestic

sources:
  - GB 2763, Maximum residue limits for pesticides in food
  - GB/T 8170, Rules of rounding off for numerical values
caveats:
  - A starting point for an authority, not legal advice.
  - It rests on others' accounts of the two standards, and was not checked against their texts.
  - GB 2763 has no general default limit, so a residue without a limit goes to review.
  - The number of figures is that of the usual test methods, and is not established for all. Set rounding to that of your method.
  - How the authority treats U is not established. None is assumed, and an excess within a U that the laboratory reports goes to review.
  - Whether results are corrected for recovery is not established. A recovery in the row is applied; recoveryCorrection turns that off.

parameters:
  defaultUncertainty:
    - { value: none, source: No uncertainty is deducted }
  rounding:
    - { value: "2 figures, 3 from 1 mg/kg, half-even", source: "GB/T 8170; the figures of the GB 23200 methods" }
