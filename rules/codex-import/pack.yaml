name: codex-import
version: "1.1"
title: Rejects when x − U exceeds the limit, reviews situation ii and accepts iii
extends: codex

# From the mildest to the most severe. A sample takes the most severe action of its results.
actions:
  - { name: accept, clears: yes }
  - { name: review }
  - { name: reject }
# The least that happens to a sample with a row that was not decided.
onProblem: review
