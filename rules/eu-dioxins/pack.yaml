name: eu-dioxins
version: "1.1"
title: Non-compliant only when the mean of two determinations, less U, exceeds the maximum level
extends: eu-own-uncertainty

sources:
  - Regulation (EU) 2017/644
caveats:
  - A starting point for an authority, not legal advice.
  - The text was read in an unofficial copy, and the worked figures are Limen's own.
  - A reported TEQ is taken as the upper bound. Its lower bound is checked if a column lower_bound_teq gives it, or a row with the same limit whose name says so.
  - To add up congeners, give their TEFs as the factors of --definitions; none are shipped.
  - Screening methods and action levels are not encoded.

disable:
  - Above a reporting range that is beyond the limit

parameters:
  # A sample's rows for one analyte are its determinations.
  replicates:
    - { value: mean, source: "Regulation (EU) 2017/644, Annex II, part IV" }
  unquantified:
    - { value: 100%, source: "Regulation (EU) 2017/644: the upper bound" }
  unstatedRecovery:
    - { value: doubt, source: "Isotope dilution corrects for recovery by itself, so a row must say whether its recovery was applied" }
  lowerBoundName:
    - { value: '.*(lower.?bound|\blb\b|limite inferi|borne inferi|untergrenze).*', source: How laboratories name a lower bound }
