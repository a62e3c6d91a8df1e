name: retailer-example
version: "1.1"
title: Each residue at most a third of its MRL, their shares at most 80 % together, at most five substances
extends: codex-domestic

sources:
  - One European retail chain's published terms
caveats:
  - An example of rules over a whole sample. It is a contract, not law.

disable:
  - Verdict in situation i
  - Verdict in situation ii
  - Verdict in situation iii
  - Verdict in situation iv

parameters:
  defaultUncertainty:
    - { value: none, source: The terms make no allowance for uncertainty }
  mostShares:
    - { value: 80%, source: One European retail chain's published terms }
  mostSubstances:
    - { value: 5, source: One European retail chain's published terms }
