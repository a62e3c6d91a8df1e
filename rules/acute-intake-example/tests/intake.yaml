cases:
  - name: Blueberries at 1 mg/kg give the figure of PRIMo
    given: { commodity: Blueberries, analyte: Pyraclostrobin, result: 1, limit: 4 }
    expect: { warning: 19.9 %, action: accept }

  - name: So do table grapes, which exceed the dose
    given: { commodity: Table grapes, analyte: Pyraclostrobin, result: 1, limit: 1 }
    expect: { warning: 243.1 %, action: review }

  - name: From 2027 the laboratory's smaller U then decides
    given: { commodity: Table grapes, analyte: Pyraclostrobin, result: 0.5, limit: 0.3, uncertainty: 20%, date: 2027-01-01 }
    expect: { verdict: non-compliant }

  - name: Before, the default U does
    given: { commodity: Table grapes, analyte: Pyraclostrobin, result: 0.5, limit: 0.3, uncertainty: 20%, date: 2026-12-31 }
    expect: { verdict: compliant }

  - name: And it does within the dose
    given: { commodity: Blueberries, analyte: Pyraclostrobin, result: 0.5, limit: 0.3, uncertainty: 20%, date: 2027-01-01 }
    expect: { verdict: compliant, action: accept }

  - name: An excess without a portion is held
    given: { commodity: Pears, analyte: Pyraclostrobin, result: 0.5, limit: 0.3 }
    expect: { action: review }
