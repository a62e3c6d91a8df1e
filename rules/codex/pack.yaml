name: codex
version: "1.2"
title: The four situations of CXG 59-2006, for other packs to extend
abstract: yes

sources:
  - Codex CXG 59-2006, Guidelines on Estimation of Uncertainty of Results, with its annex of 2011
  - Codex CXG 54-2004, Guidelines on Measurement Uncertainty, draft revision of 2018 (CX/MAS 18/39/6)
caveats:
  - CXG 59 places a value equal to the limit in no situation; these rules take the limit as inclusive.
  - The rules for lots rest on the 2018 draft of CXG 54. The text in force, of 2021, gives no guidance on uncertainty in sampling plans.

parameters:
  defaultUncertainty:
    - { value: 50%, source: "CXG 59-2006, section 4 and annex 5.2" }
  uncertaintyChoice:
    - { value: laboratory, source: "CXG 59-2006, annex 5.2" }
  limitChoice:
    - { value: agree, source: "Neither a sender's limit nor a table's is taken on trust against the other" }
  sumChoice:
    - { value: agree, source: "CXG 59-2006, 3.1: a residue is the sum of its parts" }
  # A recovery in the row is applied unless the row or its method says that this is done.
  recoveryCorrection:
    - { value: yes, source: "CXG 59-2006, 2.1" }
  unstatedRecovery:
    - { value: uncorrected, source: "A result is as measured unless its row or its method says otherwise" }
  methodRecovery:
    - { value: always, source: "CXG 59-2006, annex: the method's U is that of corrected results" }
  unquantified:
    - { value: 0%, source: "Lower bound; CXG 59 leaves it to national practice" }
  sharedUncertainty:
    - { value: 100%, source: "Where no method tells how U splits, none of it is taken to average out" }
  # any-sample or mean
  lotDecidedBy:
    - { value: any-sample, source: "CXG 59-2006, 5.2" }
  # What counts against a lot under a plan: non-compliant, or not-cleared
  planCounts:
    - { value: non-compliant, source: "CXG 54-2004, draft revision of 2018, as in its example of cheese" }
