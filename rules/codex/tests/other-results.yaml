cases:
  - name: A reporting limit equal to the limit shows compliance
    given: { result: "<0.01", limit: 0.01 }
    expect: { situation: none, verdict: compliant }

  - name: A reporting limit above the limit shows nothing
    given: { result: "<0.011", limit: 0.01 }
    expect: { verdict: inconclusive }

  - name: A non-detect without its reporting limit shows nothing
    given: { result: n.d., limit: 0.01 }
    expect: { verdict: inconclusive }

  - name: Above twice the limit is non-compliant
    given: { result: ">2", limit: 1 }
    expect: { verdict: non-compliant }

  - name: Above a range that ends nearer the limit shows nothing
    given: { result: ">1.9", limit: 1 }
    expect: { verdict: inconclusive }

  - name: A residue without a limit cannot be judged
    given: { result: 0.02, limit: No MRL }
    expect: { verdict: inconclusive, statement: there is no limit }

  - name: A residue with a blank limit cannot be judged
    given: { result: 0.02 }
    expect: { verdict: inconclusive, statement: no limit was supplied }

  - name: A limit on fat needs the fat content
    given: { result: 0.02, limit: 0.5 (fat) }
    expect: { verdict: inconclusive, statement: fat or moisture }

  - name: With the fat content the result is stated on fat
    given: { result: 0.02, limit: 0.5 (fat), fat: 10 }
    expect: { value: 0.2, verdict: compliant }

  - name: A non-detect cannot meet a minimum
    given: { result: "<1", lower_limit: 5 }
    expect: { verdict: inconclusive }

  - name: Nothing found and no limit is not evaluated
    given: { result: n.d. }
    expect: { verdict: not-evaluated }

  - name: An exempt substance is not evaluated
    given: { result: 40, limit: exempt }
    expect: { verdict: not-evaluated }

  - name: A sum is judged in place of its parts, and names those not measured
    definitions: |
      definition,component,factor
      a and b,a,1
      a and b,b,0.5
    given: { analyte: b, result: 0.2, limit: 1 }
    expect: { results: [{ verdict: not-evaluated }, { value: 0.1, verdict: compliant, warning: "not measured: a" }] }

  - name: The default U draws a warning where the laboratory's own is larger
    parameters: { uncertaintyChoice: default }
    given: { result: 0.4, uncertainty: 60%, limit: 1 }
    expect: { expandedUncertainty: 0.2, warning: own is larger }

  - name: It draws none where the laboratory's own is equal
    given: { result: 0.4, uncertainty: 50%, limit: 1 }
    expect: { warning: none }

  - name: A part that was found needs a sum that was found
    given:
      - { analyte: part, result: 9, part_of_sum: yes }
      - { analyte: sum, result: "<0.01", limit: 0.01 }
    expect: { statement: no sum in this sample accounts for it }

  - name: A non-detect at the stated detection limit meets "must not be detected"
    given: { result: "<0.01", limit: ND (0.01) }
    expect: { verdict: compliant, statement: must not be detected }

  - name: A coarser one does not
    given: { result: "<0.02", limit: ND (0.01) }
    expect: { verdict: inconclusive }

  - name: Nor does a trace
    given: { result: "detected (<0.01)", limit: ND (0.01) }
    expect: { verdict: inconclusive }

  - name: Where the pack says so, the mean of two determinations is judged in their place
    parameters: { replicates: mean }
    given:
      - { sample: S, result: 0.1, limit: 1 }
      - { sample: S, result: 0.3, limit: 1 }
    expect: { results: [{ verdict: not-evaluated }, { verdict: not-evaluated }, { value: 0.2, situation: iv }] }

  - name: An animal product without a sampling plan is remarked on
    given: { commodity: Beef, result: 0.1, limit: 1 }
    expect: { statement: sampling plan }
