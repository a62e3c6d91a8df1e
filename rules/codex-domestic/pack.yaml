name: codex-domestic
version: "1.1"
title: Rejects when x − U exceeds the limit, and reviews situations ii and iii
extends: codex

# From the mildest to the most severe. A sample takes the most severe action of its results.
actions:
  - { name: accept, clears: yes }
  - { name: review }
  - { name: reject }
# The least that happens to a sample with a row that was not decided.
onProblem: review
