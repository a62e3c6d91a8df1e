name: canada-pesticides
version: "1.0"
title: Non-compliant above the MRL, or above 0.1 ppm where there is none
extends: codex-domestic

sources:
  - Food and Drug Regulations, B.15.002(1)(a)
caveats:
  - A starting point for an authority, not legal advice.
  - The text was read as it stood until October 2024.
  - How the authority treats U is not established. None is assumed, and an excess within a U that the laboratory reports goes to review.
  - Whether results are corrected for recovery is not established. A recovery in the row is applied; recoveryCorrection turns that off.

parameters:
  defaultUncertainty:
    - { value: none, source: The text makes no allowance for uncertainty }
  defaultLimit:
    - { value: 0.1 mg/kg, source: "Food and Drug Regulations, B.15.002(1)(a)" }
