name: table-example
version: "1.0"
title: As codex-import, and stricter for the substances and foods in a spreadsheet
extends: codex-import

sources:
  - An invented circular
caveats:
  - An example of a decision table. Its substances, foods and levels are invented.
