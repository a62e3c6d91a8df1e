cases:
  - name: x − U above the limit is blocked
    given: { result: 0.401, limit: 0.2 }
    expect: { situation: i, verdict: non-compliant, action: block-export, cleared: no }

  - name: Situation ii is blocked
    given: { result: 0.4, limit: 0.2 }
    expect: { situation: ii, verdict: inconclusive, action: block-export, cleared: no }

  - name: Situation iii is blocked
    given: { result: 0.2, limit: 0.2 }
    expect: { situation: iii, verdict: inconclusive, action: block-export, cleared: no }

  - name: x + U within the limit is certified
    given: { result: 0.2, limit: 0.3 }
    expect: { situation: iv, verdict: compliant, action: certify, cleared: yes }

  - name: What cannot be judged is held
    given: { result: 0.2, limit: none }
    expect: { situation: none, verdict: inconclusive, action: hold, cleared: no }

  - name: A sample takes the most severe action of its results
    given:
      - { analyte: a, result: 0.01, limit: 0.2 }
      - { analyte: b, result: 0.9, limit: 0.2 }
      - { analyte: c, result: 0.1, limit: none }
    expect: { action: block-export }

  - name: What is not evaluated does not stand in a sample's way
    given:
      - { analyte: a, result: 0.01, limit: 0.2 }
      - { analyte: b, result: "<0.01", limit: none }
      - { analyte: c, result: 12, limit: exempt }
    expect: { action: certify }

  - name: A sample in which nothing was evaluated is not cleared
    given: { result: "<0.01", limit: none }
    expect: { verdict: not-evaluated, action: hold }

  - name: Without a plan, any one sample decides against its lot
    given:
      - { lot: L, sample: A, result: 0.01, limit: 0.2 }
      - { lot: L, sample: B, result: 0.5, limit: 0.2 }
    expect: { lot: { action: block-export, cleared: no } }

  - name: A plan that accepts the lot does not excuse a residue without a limit
    plan: "{ plan: attributes, sampleSize: 2, acceptanceNumber: 1 }"
    given:
      - { lot: L, sample: A, analyte: a, result: 0.01, limit: 0.2 }
      - { lot: L, sample: B, analyte: a, result: 0.5, limit: 0.2 }
      - { lot: L, sample: B, analyte: b, result: 0.5, limit: none }
    expect: { lot: { verdict: compliant, action: hold } }
