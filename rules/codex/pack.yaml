name: codex
version: "1.0"
title: The four situations of CXG 59-2006, for other packs to extend
abstract: yes

sources:
  - Codex CXG 59-2006, Guidelines on Estimation of Uncertainty of Results, with its annex of 2011
  - Codex CXG 54-2004, Guidelines on Measurement Uncertainty, draft revision of 2018 (CX/MAS 18/39/6)
caveats:
  - CXG 59 places a value equal to the limit in no situation; these rules take the limit as inclusive.

parameters:
  defaultUncertainty:
    - { value: 50%, source: "CXG 59-2006, section 4 and annex 5.2" }
  uncertaintyChoice:
    - { value: laboratory, source: "CXG 59-2006, annex 5.2" }
  # A recovery in the row is applied unless the row or its method says that this is done.
  recoveryCorrection:
    - { value: yes, source: "CXG 59-2006, 2.1" }
  unquantified:
    - { value: 0%, source: "Lower bound; CXG 59 leaves it to national practice" }
  sharedUncertainty:
    - { value: 100%, source: "Where no method tells how U splits, none of it is taken to average out" }
  # any-sample or mean
  lotDecidedBy:
    - { value: any-sample, source: "CXG 59-2006, 5.2" }
