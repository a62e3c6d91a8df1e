cases:
  - name: Exactly a third of the MRL is accepted
    given: { result: 0.1, limit: 0.3 }
    expect: { verdict: compliant, action: accept }

  - name: More is rejected
    given: { result: 0.101, limit: 0.3 }
    expect: { verdict: non-compliant, action: reject }

  - name: Shares of exactly 80 % together are accepted
    given:
      - { analyte: a, result: 0.4, limit: 1.5 }
      - { analyte: b, result: 0.4, limit: 1.5 }
      - { analyte: c, result: 0.4, limit: 1.5 }
    expect: { action: accept }

  - name: More are rejected, though each residue passes
    given:
      - { analyte: a, result: 0.4, limit: 1.5 }
      - { analyte: b, result: 0.4, limit: 1.5 }
      - { analyte: c, result: 0.41, limit: 1.5 }
    expect: { action: reject, rule: The shares of the MRLs add up to too much }

  - name: Five substances and a non-detect are accepted
    given:
      - { analyte: a, result: 0.01, limit: 1 }
      - { analyte: b, result: 0.01, limit: 1 }
      - { analyte: c, result: 0.01, limit: 1 }
      - { analyte: d, result: 0.01, limit: 1 }
      - { analyte: e, result: 0.01, limit: 1 }
      - { analyte: f, result: "<0.01", limit: 1 }
    expect: { action: accept }

  - name: Six substances are rejected
    given:
      - { analyte: a, result: 0.01, limit: 1 }
      - { analyte: b, result: 0.01, limit: 1 }
      - { analyte: c, result: 0.01, limit: 1 }
      - { analyte: d, result: 0.01, limit: 1 }
      - { analyte: e, result: 0.01, limit: 1 }
      - { analyte: f, result: 0.01, limit: 1 }
    expect: { action: reject, rule: Too many substances were found }

  - name: A minimum cannot be judged
    given: { result: 5, lower_limit: 1 }
    expect: { verdict: inconclusive }
