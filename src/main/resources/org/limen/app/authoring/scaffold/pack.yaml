name: <<name>>
version: "0.1"
# The decision rule in one line. Certificates print it, so keep it true as you change the rules.
title: <<title>>
# Every rule, message and parameter of this pack holds until you replace it.
extends: <<parent>>

# From the mildest to the most severe. A sample takes the most severe action of its results.
actions:
<<actions>>
# The least that happens to a sample with a row that was not decided.
onProblem: <<onProblem>>

# Numbers that the law sets, each with its date and source. For example:
# parameters:
#   defaultUncertainty:
#     - { value: 40%, from: 2028-01-01, source: "Decree 12, article 3" }
