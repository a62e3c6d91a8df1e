name: us-pesticides
version: "1.2"
title: A residue above its tolerance, or with neither tolerance nor exemption, is a violation
extends: codex-domestic

sources:
  - 21 U.S.C. 346a
caveats:
  - A starting point for an authority, not legal advice.
  - The statute makes no allowance for uncertainty; that practice deducts none was not checked against any text.
  - Whether results are corrected for recovery is not established. A recovery in the row is applied; recoveryCorrection turns that off.

parameters:
  defaultUncertainty:
    - { value: none, source: 21 U.S.C. 346a makes no allowance for uncertainty }
