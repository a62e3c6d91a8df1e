cases:
  - name: Chlorpyrifos just above its limit is rejected
    given: { analyte: Chlorpyrifos, result: 0.011, limit: 0.01 }
    expect: { action: reject }

  - name: Captan in apples at 80 % of its limit is accepted
    given: { analyte: Captan, commodity: Apples, result: 0.8, limit: 1 }
    expect: { action: accept }

  - name: Above that it is reviewed
    given: { analyte: Captan, commodity: Apples, result: 0.81, limit: 1 }
    expect: { action: review, rule: Captan in apples }

  - name: In pears it is not
    given: { analyte: Captan, commodity: Pears, result: 0.81, limit: 1 }
    expect: { action: accept }

  - name: An empty cell matches any substance
    given: { commodity: Rice, result: 1.1, limit: 1 }
    expect: { action: reject }
