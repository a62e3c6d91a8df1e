name: korea-pesticides
version: "1.0"
title: Non-compliant above the MRL, or above 0.01 mg/kg where there is none
extends: codex-domestic

sources:
  - Korea's Food Code, and its positive list system for pesticide residues
caveats:
  - A starting point for an authority, not legal advice.
  - It rests on others' accounts of the law, and was not checked against the Food Code.
  - How the authority treats U and rounds a result is not established. No U is assumed, and an excess within a U that the laboratory reports goes to review.
  - The rules for processed foods, and for fat-soluble substances in milk products, are not applied.
  - Whether results are corrected for recovery is not established. A recovery in the row is applied; recoveryCorrection turns that off.

parameters:
  defaultUncertainty:
    - { value: none, source: No uncertainty is deducted }
  defaultLimit:
    - { value: 0.01 mg/kg, source: "The uniform limit of Korea's positive list system" }
