cases:
  - name: A residue at its tolerance is compliant
    given: { result: 1.0, uncertainty: 50%, limit: 1.0 }
    expect: { verdict: compliant, action: accept }

  - name: A residue just above it is a violation
    given: { result: 1.01, limit: 1.0 }
    expect: { verdict: non-compliant, action: reject }

  - name: Uncertainty is not deducted
    given: { result: 1.01, uncertainty: 50%, limit: 1.0 }
    expect: { situation: ii, verdict: non-compliant }

  - name: Any residue with no tolerance is a violation
    given: { result: 0.001, limit: NT }
    expect: { verdict: non-compliant }

  - name: So is a trace
    given: { result: "detected (<0.01)", limit: NT }
    expect: { verdict: non-compliant }

  - name: Nothing found with no tolerance is none
    given: { result: "<0.01", limit: NT }
    expect: { verdict: not-evaluated }

  - name: A blank limit is not NT
    given: { result: 0.001 }
    expect: { verdict: inconclusive }

  - name: An exempt substance is none
    given: { result: 3, limit: exempt }
    expect: { verdict: not-evaluated }

  - name: Above a range that reaches the tolerance is a violation
    given: { result: ">1", limit: 1 }
    expect: { verdict: non-compliant }

  - name: Above a lower range shows nothing
    given: { result: ">0.9", limit: 1 }
    expect: { verdict: inconclusive }
