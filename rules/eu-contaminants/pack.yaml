name: eu-contaminants
version: "1.1"
title: Metals and PAH are non-compliant when the recovery-corrected x − U exceeds the maximum level
extends: eu-own-uncertainty

sources:
  - Regulation (EC) No 333/2007, Annex, part D
caveats:
  - A starting point for an authority, not legal advice.
  - The text was read in an unofficial copy, and the worked figures are Limen's own.
  - A recovery is to be applied where the method has an extraction step. For any other method, leave the recovery out or mark the row as corrected.

parameters:
  recoveryCorrection:
    - { value: yes, source: "Regulation (EC) No 333/2007, Annex, part D" }
  requiredCoverageFactor:
    - { value: 2, source: "Regulation (EC) No 333/2007, Annex, part D" }
