cases:
  - name: Lead at 0.13 ± 0.02 fails 0.10
    given: { analyte: Lead, result: 0.13, uncertainty: 0.02, limit: 0.10 }
    expect: { verdict: non-compliant, action: reject, statement: not less than 0.11 }

  - name: At 0.12 ± 0.02 it passes
    given: { analyte: Lead, result: 0.12, uncertainty: 0.02, limit: 0.10 }
    expect: { verdict: compliant, action: accept, labels: { evalCode: J031A } }

  - name: No U is assumed
    given: { analyte: Lead, result: 0.101, limit: 0.10 }
    expect: { verdict: inconclusive, action: review }

  - name: On the limit none is needed
    given: { analyte: Lead, result: 0.10, limit: 0.10 }
    expect: { verdict: compliant }

  - name: Even a recovery of 95 % is applied
    given: { analyte: Benzo(a)pyrene, result: 1.9, recovery: 95, uncertainty: 20%, limit: 2.0, unit: µg/kg }
    expect: { value: 2, verdict: compliant }

  - name: A U at k = 3 is brought to k = 2
    given: { result: 0.13, limit: 0.10, uncertainty: 0.03, coverage_factor: 3 }
    expect: { verdict: non-compliant, expandedUncertainty: 0.02 }
