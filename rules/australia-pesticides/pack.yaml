name: australia-pesticides
version: "1.1"
title: Non-compliant above the MRL, or at any detectable level where the Code permits none
extends: codex-domestic

sources:
  - Australia New Zealand Food Standards Code, Standard 1.4.2
caveats:
  - A starting point for an authority, not legal advice.
  - The Code names no detection limit, so a non-detect passes up to a reporting limit of 0.1 mg/kg, unless the parameter detectionLimit sets one.
  - An entry for "all other foods" must come from the table of limits.
  - How the authority treats U is not established. None is assumed, and an excess within a U that the laboratory reports goes to review.
  - Whether results are corrected for recovery is not established. A recovery in the row is applied; recoveryCorrection turns that off.

parameters:
  defaultUncertainty:
    - { value: none, source: The text makes no allowance for uncertainty }
  defaultLimit:
    - { value: 0 mg/kg, source: "Australia New Zealand Food Standards Code, Standard 1.4.2" }
  coarsestNonDetect:
    - { value: 0.1 mg/kg or 0.1 mg/L, source: "Limen: ten times the usual reporting limit of a screen" }
