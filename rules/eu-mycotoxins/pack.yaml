name: eu-mycotoxins
version: "1.3"
title: Non-compliant when the recovery-corrected x − U exceeds the maximum level
extends: eu

sources:
  - Regulation (EU) 2023/2782
caveats:
  - A starting point for an authority, not legal advice.
  - The 50 % is what a laboratory that meets the precision criteria may report. It clears nothing that the laboratory reported without U.
  - Write yes in a column defence for a defence sample. Where only its U excuses it, an officer compares that U with the official sample's.

disable:
  - An animal product is judged without a sampling plan

parameters:
  defaultUncertainty:
    - { value: 50%, source: Regulation (EU) 2023/2782 }
    - { value: none, analytes: [Ergot sclerotia], source: "Regulation (EU) 2023/2782, Annex I, part II, A.6" }
  replicates:
    - { value: mean, analytes: [Ergot sclerotia], source: "Regulation (EU) 2023/2782, Annex I, part II, A.6" }
  recoveryCorrection:
    - { value: yes, source: Regulation (EU) 2023/2782 }
  requiredCoverageFactor:
    - { value: 2, source: "Regulation (EU) 2023/2782, Annex II 4.3" }
  recoveryWaiver:
    - { value: 90% to 110%, source: Regulation (EU) 2023/2782 }
  unquantified:
    - { value: 0%, source: Regulation (EU) 2023/2782 }
  # Write yes in a column to_be_sorted for a lot of nuts that will be sorted. It has no effect on any other food.
  lotDecidedBy:
    - { value: any-sample, source: "Regulation (EU) 2023/2782, for all but nuts to be sorted" }
    - { value: mean, where: { to_be_sorted: yes }, source: "Regulation (EU) 2023/2782, for nuts to be sorted" }
