name: eu
version: "1.2"
title: What the EU packs share, with EFSA's evaluation codes
extends: codex-domestic
abstract: yes

sources:
  - EFSA, Chemical Monitoring Reporting Guidance 2026 (EN-9911)

labels: [evalCode]
