cases:
  - name: Silage is judged at 12 % moisture
    given:
      - { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 70, result: 14 }
      - { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 70, result: 16 }
    expect: { action: reject, statement: not less than 35 }

  - name: A mean less U on the limit passes
    given:
      - { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: 37 }
      - { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: 38 }
    expect: { action: accept }

  - name: A mean on the limit passes
    given:
      - { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: 29 }
      - { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: 31 }
    expect: { action: accept }

  - name: One result more than 50 % below the limit passes
    given: { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: 14.9 }
    expect: { verdict: compliant }

  - name: One at half the limit needs a second
    given: { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: 15 }
    expect: { verdict: inconclusive, statement: second determination }

  - name: So does one far above it
    given: { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: 90 }
    expect: { verdict: inconclusive }

  - name: One non-detect at half the limit passes
    given: { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: <15 }
    expect: { verdict: compliant }

  - name: A coarser one needs a second
    given: { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: <16 }
    expect: { verdict: inconclusive }

  - name: A result above the range must be measured again
    given: { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: ">90" }
    expect: { verdict: inconclusive }

  - name: A recovery of 90 % is not applied
    given: { sample: S, analyte: Lead, limit: 30, uncertainty: 20%, moisture: 12, result: 9, recovery: 90 }
    expect: { value: 9 }

  - name: Without its moisture a result cannot be judged
    given: { result: 1, limit: 30 }
    expect: { verdict: inconclusive, statement: moisture }

  - name: A minimum cannot be judged
    given: { result: 5, lower_limit: 1, moisture: 12 }
    expect: { verdict: inconclusive }

  - name: Microscopy gives no U, and the mean decides without one
    given:
      - { analyte: Ergot sclerotia, result: 1500, limit: 1000, moisture: 12 }
      - { analyte: Ergot sclerotia, result: 1600, limit: 1000, moisture: 12 }
    expect: { action: reject }
