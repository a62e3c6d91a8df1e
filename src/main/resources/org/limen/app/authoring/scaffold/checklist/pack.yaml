name: <<name>>
version: "0.1"
title: <<title>>
# Every rule, message and parameter of this pack holds until you replace it. A market names yours under checklist.
extends: <<parent>>

# The lines, in their order. Each needs a Met, and no Unmet.
checks: [<<checks>>]
