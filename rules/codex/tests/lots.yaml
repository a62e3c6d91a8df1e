cases:
  - name: Ac failures are accepted
    plan: "{ plan: attributes, sampleSize: 3, acceptanceNumber: 1 }"
    given:
      - { lot: L, sample: A, result: 0.1, limit: 1 }
      - { lot: L, sample: B, result: 2, limit: 1 }
      - { lot: L, sample: C, result: 3, limit: 1 }
    expect: { lot: { verdict: compliant } }

  - name: More than Ac failures reject the lot
    plan: "{ plan: attributes, sampleSize: 3, acceptanceNumber: 1 }"
    given:
      - { lot: L, sample: A, result: 0.1, limit: 1 }
      - { lot: L, sample: B, result: 2.1, limit: 1 }
      - { lot: L, sample: C, result: 3, limit: 1 }
    expect: { lot: { verdict: non-compliant } }

  - name: Too few samples decide nothing
    plan: "{ plan: attributes, sampleSize: 3, acceptanceNumber: 1 }"
    given:
      - { lot: L, sample: A, result: 0.1, limit: 1 }
      - { lot: L, sample: B, result: 0.1, limit: 1 }
    expect: { lot: { verdict: inconclusive, statement: 1 missing } }

  - name: Too few samples can already be too many failures
    plan: "{ plan: attributes, sampleSize: 3, acceptanceNumber: 1 }"
    given:
      - { lot: L, sample: A, result: 3, limit: 1 }
      - { lot: L, sample: B, result: 3, limit: 1 }
    expect: { lot: { verdict: non-compliant } }

  - name: One violation rejects under a plan for detection
    plan: "{ plan: detection, sampleSize: 2 }"
    given:
      - { lot: L, sample: A, result: "<0.1", limit: 1 }
      - { lot: L, sample: B, result: 3, limit: 1 }
    expect: { lot: { verdict: non-compliant } }

  - name: A mean exactly k standard deviations inside the limit is accepted
    plan: "{ plan: variables, sampleSize: 3, k: 2 }"
    given:
      - { lot: L, sample: A, result: 7, limit: 10 }
      - { lot: L, sample: B, result: 8, limit: 10 }
      - { lot: L, sample: C, result: 9, limit: 10 }
    expect: { lot: { verdict: compliant } }

  - name: A mean nearer the limit is rejected
    plan: "{ plan: variables, sampleSize: 3, k: 2 }"
    given:
      - { lot: L, sample: A, result: 7, limit: 9.99 }
      - { lot: L, sample: B, result: 8, limit: 9.99 }
      - { lot: L, sample: C, result: 9, limit: 9.99 }
    expect: { lot: { verdict: non-compliant } }

  - name: A plan by variables cannot use a result that is only a bound
    plan: "{ plan: variables, sampleSize: 3, k: 2 }"
    given:
      - { lot: L, sample: A, result: "<1", limit: 10 }
      - { lot: L, sample: B, result: 2, limit: 10 }
      - { lot: L, sample: C, result: 3, limit: 10 }
    expect: { lot: { verdict: inconclusive } }

  - name: A mean is classified like any result
    parameters: { lotDecidedBy: mean }
    given:
      - { lot: L, sample: A, result: 0.1, limit: 1 }
      - { lot: L, sample: B, result: 2.9, limit: 1 }
    expect: { lot: { situation: ii, verdict: inconclusive } }

  - name: Failures for different analytes count together
    plan: "{ plan: attributes, sampleSize: 2, acceptanceNumber: 1 }"
    given:
      - { lot: L, sample: A, analyte: a, result: 9, limit: 1 }
      - { lot: L, sample: A, analyte: b, result: 0.1, limit: 1 }
      - { lot: L, sample: B, analyte: a, result: 0.1, limit: 1 }
      - { lot: L, sample: B, analyte: b, result: 9, limit: 1 }
    expect: { lot: { statement: 2 samples are non-compliant for some analyte } }

  - name: Replicates are averaged, and their mean is what a plan counts
    plan: "{ plan: attributes, sampleSize: 2, acceptanceNumber: 0 }"
    given:
      - { lot: L, sample: A, result: 2.5, limit: 1 }
      - { lot: L, sample: A, result: 0.5, limit: 1 }
      - { lot: L, sample: B, result: 0.1, limit: 1 }
    expect: { lot: { verdict: compliant } }

  - name: Where every sample must itself be cleared, a good mean does not carry a failing one
    plan: "{ plan: variables, sampleSize: 3, k: 0.1 }"
    parameters: { planCounts: not-cleared }
    given:
      - { lot: L, sample: A, result: 0.1, limit: 1 }
      - { lot: L, sample: B, result: 0.1, limit: 1 }
      - { lot: L, sample: C, result: 2.1, limit: 1 }
    expect: { lot: { verdict: non-compliant, statement: 1 of 3 samples } }

  - name: A sample in doubt is not counted
    plan: "{ plan: attributes, sampleSize: 2, acceptanceNumber: 0 }"
    given:
      - { lot: L, sample: A, result: 0.1, limit: 1 }
      - { lot: L, sample: B, result: 1.5, uncertainty: 0, limit: 1 }
    expect: { lot: { rule: too few samples that could be judged } }

  - name: A bulk lot whose mean lies 0.438 D inside the limit is accepted
    plan: "{ plan: bulk, testSamples: 1, measurements: 2, discrimination: 0.1 }"
    given:
      - { lot: L, sample: A, result: 0.95, limit: 1 }
      - { lot: L, sample: A, result: 0.95, limit: 1 }
      - { lot: L, sample: B, result: 0.96, limit: 1 }
      - { lot: L, sample: B, result: 0.9648, limit: 1 }
    expect: { lot: { verdict: compliant } }

  - name: One nearer the limit is rejected
    plan: "{ plan: bulk, testSamples: 1, measurements: 2, discrimination: 0.1 }"
    given:
      - { lot: L, sample: A, result: 0.95, limit: 1 }
      - { lot: L, sample: A, result: 0.95, limit: 1 }
      - { lot: L, sample: B, result: 0.96, limit: 1 }
      - { lot: L, sample: B, result: 0.966, limit: 1 }
    expect: { lot: { verdict: non-compliant } }

  - name: Too few measurements decide nothing
    plan: "{ plan: bulk, testSamples: 1, measurements: 2, discrimination: 0.1 }"
    given:
      - { lot: L, sample: A, result: 0.5, limit: 1 }
      - { lot: L, sample: A, result: 0.5, limit: 1 }
      - { lot: L, sample: B, result: 0.5, limit: 1 }
    expect: { lot: { verdict: inconclusive } }

  - name: Nor does a bound
    plan: "{ plan: bulk, testSamples: 1, measurements: 2, discrimination: 0.1 }"
    given:
      - { lot: L, sample: A, result: 0.5, limit: 1 }
      - { lot: L, sample: A, result: 0.5, limit: 1 }
      - { lot: L, sample: B, result: 0.5, limit: 1 }
      - { lot: L, sample: B, result: <0.5, limit: 1 }
    expect: { lot: { verdict: inconclusive } }

  - name: Where every sample must itself be cleared, a good mean does not carry a failing composite
    parameters: { planCounts: not-cleared }
    plan: "{ plan: bulk, testSamples: 1, measurements: 2, discrimination: 0.1 }"
    given:
      - { lot: L, sample: A, result: 0.01, limit: 1 }
      - { lot: L, sample: A, result: 0.01, limit: 1 }
      - { lot: L, sample: B, result: 1.1, uncertainty: 1%, limit: 1 }
      - { lot: L, sample: B, result: 1.2, uncertainty: 1%, limit: 1 }
    expect: { lot: { verdict: non-compliant } }
