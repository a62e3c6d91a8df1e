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

  - name: With no MRL, 0.1 ppm passes
    given: { result: 0.1, unit: ppm, limit: none }
    expect: { verdict: compliant }

  - name: Any more is adulterated
    given: { result: 0.101, limit: none }
    expect: { verdict: non-compliant }
