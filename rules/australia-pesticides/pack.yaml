name: australia-pesticides
version: "1.0"
title: Non-compliant above the MRL, or at any detectable level where the Code permits none
extends: codex-domestic

sources:
  - Australia New Zealand Food Standards Code, Standard 1.4.2
caveats:
  - A starting point for an authority, not legal advice.
  - The Code names no detection limit, so any non-detect with a reporting limit passes unless the parameter detectionLimit sets one.
  - An entry for "all other foods" must come from the table of limits.
  - How the authority treats U is not established. None is assumed, and an excess within a U that the laboratory reports goes to review.
  - Whether results are corrected for recovery is not established. A recovery in the row is applied; recoveryCorrection turns that off.

parameters:
  defaultUncertainty:
    - { value: none, source: The text makes no allowance for uncertainty }
  defaultLimit:
    - { value: 0 mg/kg, source: "Australia New Zealand Food Standards Code, Standard 1.4.2" }
