name: codex-export
version: "1.1"
title: Certifies only when x + U is within the limit
extends: codex

# From the mildest to the most severe. A sample takes the most severe action of its results.
actions:
  - { name: certify, clears: yes }
  - { name: hold }
  - { name: block-export }
# The least that happens to a sample with a row that was not decided.
onProblem: hold

parameters:
  # A lot's certificate says what a sample's does, so a plan counts every sample that would not get one.
  planCounts:
    - { value: not-cleared, source: "CXG 59-2006, 5.2" }
