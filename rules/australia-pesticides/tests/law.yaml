cases:
  - name: A residue on its MRL passes
    given: { result: 1.0, uncertainty: 50%, limit: 1.0 }
    expect: { verdict: compliant, action: accept }

  - name: One above it fails
    given: { result: 1.01, limit: 1.0 }
    expect: { verdict: non-compliant, action: reject }

  - name: An excess within the laboratory's U is for an officer
    given: { result: 1.2, uncertainty: 50%, limit: 1.0 }
    expect: { verdict: inconclusive, action: review }

  - name: A blank limit is not the absence of one
    given: { result: 0.001 }
    expect: { verdict: inconclusive }

  - name: With no MRL, any residue fails
    given: { result: 0.001, limit: none }
    expect: { verdict: non-compliant }

  - name: However uncertain
    given: { result: 0.001, uncertainty: 0.002, limit: none }
    expect: { verdict: non-compliant }

  - name: So does a trace
    given: { result: "detected (<0.01)", limit: none }
    expect: { verdict: non-compliant }

  - name: A non-detect passes
    given: { result: <0.01, limit: none }
    expect: { verdict: compliant }

  - name: Unless it misses a detection limit that the authority sets
    parameters: { detectionLimit: 0.01 mg/kg }
    given: { result: <0.05, limit: none }
    expect: { verdict: inconclusive }

  - name: A very coarse non-detect is held
    given: { result: <0.5, limit: none }
    expect: { action: review }
