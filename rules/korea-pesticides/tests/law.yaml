cases:
  - name: A residue on its MRL passes
    given: { result: 1.0, uncertainty: 50%, limit: 1.0 }
    expect: { verdict: compliant, action: accept }

  - name: One above it fails
    given: { result: 1.1, limit: 1.0 }
    expect: { verdict: non-compliant, action: reject }

  - name: An excess within the laboratory's U is for an officer
    given: { result: 1.2, uncertainty: 50%, limit: 1.0 }
    expect: { verdict: inconclusive, action: review }

  - name: With no MRL, 0.01 mg/kg passes
    given: { result: 0.01, limit: none }
    expect: { verdict: compliant }

  - name: Any more fails
    given: { result: 0.011, limit: none }
    expect: { verdict: non-compliant }
