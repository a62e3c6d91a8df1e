name: codex-export
version: "1.0"
title: Certifies only when x + U is within the limit
extends: codex

# From the mildest to the most severe. A sample takes the most severe action of its results.
actions:
  - { name: certify, clears: yes }
  - { name: hold }
  - { name: block-export }
# The least that happens to a sample with a row that was not decided.
onProblem: hold
