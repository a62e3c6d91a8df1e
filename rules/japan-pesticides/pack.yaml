name: japan-pesticides
version: "1.2"
title: Non-compliant when x, rounded at the limit's last written digit, exceeds the limit
extends: codex-domestic

sources:
  - Japan's positive list system for agricultural chemical residues in foods
caveats:
  - A starting point for an authority, not legal advice.
  - The rounding rests on someone else's account; that no U is deducted was not checked against any text.
  - The limit must keep its written digits, since 1 and 1.0 decide differently.
  - Whether results are corrected for recovery is not established. A recovery in the row is applied; recoveryCorrection turns that off.
  - Only two of the substances that must not be detected are listed here. For any other, write its limit as in ND (0.002).

disable:
  - Verdict in situation i
  - Verdict in situation ii
  - Verdict in situation iii
  - Verdict in situation iv

parameters:
  defaultUncertainty:
    - { value: none, source: No uncertainty is deducted }
  defaultLimit:
    - { value: 0.01 mg/kg, source: "The uniform limit of Japan's positive list system" }
    - { value: 0 mg/kg, analytes: [Captafol, Chloramphenicol], source: "Japan's positive list system: not to be detected" }
  blankLimit:
    - { value: none, analytes: [Captafol, Chloramphenicol], source: "Japan's positive list system: not to be detected" }
  detectionLimit:
    - { value: 0.01 mg/kg, analytes: [Captafol], source: "Japan's positive list system" }
    - { value: 0.0005 mg/kg, analytes: [Chloramphenicol], source: "Japan's positive list system" }
