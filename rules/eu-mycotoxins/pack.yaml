name: eu-mycotoxins
version: "1.1"
title: Non-compliant when the recovery-corrected x − U exceeds the maximum level
extends: eu

sources:
  - Regulation (EU) 2023/2782
caveats:
  - A starting point for an authority, not legal advice.

parameters:
  defaultUncertainty:
    - { value: 50%, source: Regulation (EU) 2023/2782 }
  recoveryCorrection:
    - { value: yes, source: Regulation (EU) 2023/2782 }
  recoveryWaiver:
    - { value: 90% to 110%, source: Regulation (EU) 2023/2782 }
  unquantified:
    - { value: 0%, source: Regulation (EU) 2023/2782 }
  # Write yes in a column to_be_sorted for a lot of nuts that will be sorted.
  lotDecidedBy:
    - { value: any-sample, source: "Regulation (EU) 2023/2782, for nuts for consumers and dried figs" }
    - { value: mean, where: { to_be_sorted: yes }, source: "Regulation (EU) 2023/2782, for nuts to be sorted" }
