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

  - name: A half goes to the even neighbour, here down to the limit
    given: { result: 0.505, limit: 0.5 }
    expect: { verdict: compliant }

  - name: And here up
    given: { result: 0.515, limit: 0.51 }
    expect: { verdict: non-compliant }

  - name: There is no default limit
    given: { result: 0.005, limit: none }
    expect: { verdict: inconclusive }
