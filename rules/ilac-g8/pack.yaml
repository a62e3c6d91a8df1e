name: ilac-g8
version: "1.2"
title: Pass, conditional pass, conditional fail or fail, with a guard band of r × U
extends: codex

sources:
  - ILAC G8:09/2019, Guidelines on Decision Rules and Statements of Conformity
caveats:
  - The risks quoted for each r rest on someone else's account.
  - Only a pass clears a sample. Where the customer accepts a conditional pass, give that action "clears".

actions:
  - { name: pass, clears: yes }
  - { name: conditional-pass }
  - { name: review }
  - { name: conditional-fail }
  - { name: fail }
onProblem: review

disable:
  - An animal product is judged without a sampling plan
  - Verdict in situation i
  - Verdict in situation ii
  - Verdict in situation iii
  - Verdict in situation iv

parameters:
  defaultUncertainty:
    - { value: none, source: "A statement of conformity needs the laboratory's own U" }
  # r. The risk of a false pass is under 1 ppm for 3, 0.16 % for 1.5, 2.5 % for 1, 5 % for 0.83 and 50 % for 0.
  guardBand:
    - { value: 1, source: "ILAC G8:09/2019" }
  # A one-sided risk such as 5%, in place of r. The guard band is then t(1 − risk, ν) × U / k.
  guardRisk:
    - { value: none, source: "ILAC G8:09/2019" }
  planCounts:
    - { value: not-cleared, source: "ILAC G8:09/2019: only a pass states conformity" }
