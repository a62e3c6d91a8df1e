cases:
  - name: 1.4 passes a limit of 1
    given: { result: 1.4, limit: 1 }
    expect: { verdict: compliant, action: accept }

  - name: 1.5 fails it
    given: { result: 1.5, limit: 1 }
    expect: { verdict: non-compliant }

  - name: 1.4 fails a limit of 1.0
    given: { result: 1.4, limit: 1.0 }
    expect: { verdict: non-compliant, action: reject }

  - name: 1.049 passes it
    given: { result: 1.049, limit: 1.0 }
    expect: { verdict: compliant }

  - name: The written digits survive a change of unit
    given: { result: 1400 µg/kg, limit: 1 mg/kg }
    expect: { verdict: compliant }

  - name: With no listed limit, 0.014 passes
    given: { result: 0.014, limit: none }
    expect: { limit: 0.01, verdict: compliant }

  - name: With no listed limit, 0.015 fails
    given: { result: 0.015, limit: none }
    expect: { verdict: non-compliant }

  - name: Above 1.5 fails a limit of 1
    given: { result: ">1.5", limit: 1 }
    expect: { verdict: non-compliant }

  - name: Above 1.2 may not
    given: { result: ">1.2", limit: 1 }
    expect: { verdict: inconclusive }

  - name: A minimum cannot be judged
    given: { result: 5, lower_limit: 1 }
    expect: { verdict: inconclusive }

  - name: Nothing is rounded away against a limit of 0
    given: { analyte: Captafol, result: 0.49, limit: 0 }
    expect: { verdict: non-compliant, statement: must not be detected }

  - name: Chloramphenicol at its detection limit fails
    given: { analyte: Chloramphenicol, result: 0.5 µg/kg, limit: 不検出 }
    expect: { verdict: non-compliant }

  - name: The uniform limit is not for it
    given: { analyte: Chloramphenicol, result: 0.004, limit: none }
    expect: { verdict: non-compliant }

  - name: A finding below the detection limit is for an officer
    given: { analyte: Chloramphenicol, result: 0.0004, limit: ND }
    expect: { verdict: inconclusive }

  - name: A non-detect at the detection limit passes
    given: { analyte: Chloramphenicol, result: "<0.0005", limit: ND }
    expect: { verdict: compliant }

  - name: A coarser one settles nothing
    given: { analyte: Chloramphenicol, result: "<0.001", limit: ND }
    expect: { verdict: inconclusive }

  - name: Nor does it where the limit is blank
    given: { analyte: Chloramphenicol, result: "<0.01" }
    expect: { verdict: inconclusive }

  - name: A limit in the row does not clear a finding of it
    given: { analyte: Chloramphenicol, result: 0.005, limit: 0.01 }
    expect: { action: review }

  - name: Coumaphos must not be detected, so nothing is rounded away
    given: { analyte: Coumaphos, result: 0.012, limit: none }
    expect: { verdict: non-compliant }

  - name: A screen's non-detect of it passes
    given: { analyte: Coumaphos, result: <0.01, limit: none }
    expect: { verdict: compliant }
