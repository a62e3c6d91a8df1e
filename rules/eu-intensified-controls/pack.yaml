name: eu-intensified-controls
version: "1.1"
title: As eu-veterinary-drugs; after a violation, like consignments are checked until ten in a row are satisfactory
extends: eu-veterinary-drugs

sources:
  - Regulation (EU) 2019/1873, Articles 4 to 6
caveats:
  - A starting point for an authority, not legal advice.
  - The Commission starts and ends these controls for all Member States. This pack sees only your own register.
  - The exporter stands for the establishment, and any rejection starts the controls, whatever its analyte.
  - The weight to reach is ten times that of the consignment that started the controls, or 300 t if that is less or not known.
  - After three further violations they end only if a column action_plan says yes, and 30 in a row are satisfactory.
  - Only earlier consignments count, so the controls are shown as ended on the consignment after the tenth.

actions:
  - { name: accept, clears: yes }
  - { name: accept-and-keep-checking, clears: yes }
  - { name: review }
  - { name: reject }

parameters:
  satisfactoryInARow:
    - { value: 10, source: "Regulation (EU) 2019/1873, Articles 4 to 6" }
  timesTheWeight:
    - { value: 10, source: "Regulation (EU) 2019/1873, Articles 4 to 6" }
  mostTonnes:
    - { value: 300, source: "Regulation (EU) 2019/1873, Articles 4 to 6" }
  furtherViolations:
    - { value: 3, source: "Regulation (EU) 2019/1873, Article 5" }
  satisfactoryAfterThose:
    - { value: 30, source: "Regulation (EU) 2019/1873, Article 6(2)" }
