cases:
  - name: A recovery of 90 % may go uncorrected
    given: { result: 4, uncertainty: 50%, recovery: 90, limit: 2, unit: µg/kg }
    expect: { value: 4, verdict: compliant }

  - name: A recovery of 80 % may not
    given: { result: 4, recovery: 80, limit: 2, unit: µg/kg }
    expect: { value: 5, verdict: non-compliant }

  - name: The laboratory's own U counts
    given: { result: 3, uncertainty: 0.9, limit: 2, unit: µg/kg }
    expect: { verdict: non-compliant, uncertaintySource: row }

  - name: In a sum each toxin is corrected first, and one below its LOQ counts as zero
    definitions: |
      definition,component,factor
      total,B1,1
      total,B2,1
      total,G1,1
    limits: |
      analyte,limit,unit
      total,4,µg/kg
    given:
      - { analyte: B1, result: 1.6, recovery: 80, limit: 2, unit: µg/kg }
      - { analyte: B2, result: 0.7, recovery: 70, unit: µg/kg }
      - { analyte: G1, result: "<0.5", unit: µg/kg }
    expect: { results: [{ value: 2, verdict: compliant }, { verdict: not-evaluated }, { verdict: not-evaluated }, { value: 3, limit: 4 }] }

  - name: For consumers, one failing sample rejects the lot
    given:
      - { lot: L, sample: A, result: 1, limit: 8, unit: µg/kg }
      - { lot: L, sample: B, result: 17, limit: 8, unit: µg/kg }
    expect: { lot: { action: reject } }

  - name: For nuts to be sorted, the mean decides
    given:
      - { lot: L, sample: A, commodity: Pistachios, result: 1, limit: 8, unit: µg/kg, uncertainty: 50%, to_be_sorted: yes }
      - { lot: L, sample: B, commodity: Pistachios, result: 17, limit: 8, unit: µg/kg, uncertainty: 50%, to_be_sorted: yes }
    expect: { lot: { action: accept, situation: ii } }

  - name: A mean beyond doubt rejects them
    given:
      - { lot: L, sample: A, commodity: Pistachios, result: 15.2, limit: 8, unit: µg/kg, uncertainty: 50%, to_be_sorted: yes }
      - { lot: L, sample: B, commodity: Pistachios, result: 17, limit: 8, unit: µg/kg, uncertainty: 50%, to_be_sorted: yes }
    expect: { lot: { action: reject, situation: i } }

  - name: Figs are never decided by the mean
    given:
      - { lot: L, sample: A, commodity: Dried figs, result: 1, limit: 8, uncertainty: 50%, to_be_sorted: yes }
      - { lot: L, sample: B, commodity: Dried figs, result: 17, limit: 8, uncertainty: 50%, to_be_sorted: yes }
    expect: { lot: { action: reject } }

  - name: An excess is not excused by a U that nobody reported
    given: { result: 3, limit: 2, unit: µg/kg }
    expect: { verdict: inconclusive, action: review }

  - name: On the limit no U is needed
    given: { result: 2, limit: 2, unit: µg/kg }
    expect: { verdict: compliant }

  - name: One subsample with half the maximum of ergot passes
    given: { analyte: Ergot sclerotia, result: 0.1, limit: 0.2, unit: g/kg }
    expect: { verdict: compliant }

  - name: Any more needs the second subsample
    given: { analyte: Ergot sclerotia, result: 0.101, limit: 0.2, unit: g/kg }
    expect: { verdict: inconclusive }

  - name: A mean on the maximum passes
    given:
      - { sample: S, analyte: Ergot sclerotia, result: 0.3, limit: 0.2, unit: g/kg }
      - { sample: S, analyte: Ergot sclerotia, result: 0.1, limit: 0.2, unit: g/kg }
    expect: { action: accept }

  - name: A mean above it fails, whatever U the row gives
    given:
      - { sample: S, analyte: Ergot sclerotia, result: 0.3, uncertainty: 50%, limit: 0.2, unit: g/kg }
      - { sample: S, analyte: Ergot sclerotia, result: 0.11, uncertainty: 50%, limit: 0.2, unit: g/kg }
    expect: { action: reject }

  - name: Nutmeg is not decided by the mean
    given:
      - { lot: L, sample: A, commodity: Nutmeg, result: 9, limit: 5, uncertainty: 20%, to_be_sorted: yes }
      - { lot: L, sample: B, commodity: Nutmeg, result: 1, limit: 5, uncertainty: 20%, to_be_sorted: yes }
    expect: { lot: { action: reject } }

  - name: Ergot below a reporting limit above half the maximum needs the second subsample
    given: { analyte: Ergot sclerotia, result: <0.15, limit: 0.2, unit: g/kg }
    expect: { verdict: inconclusive }

  - name: Below half the maximum it passes
    given: { analyte: Ergot sclerotia, result: <0.1, limit: 0.2, unit: g/kg }
    expect: { verdict: compliant }

  - name: A defence sample above the limit overturns nothing by itself
    given: { result: 3, limit: 2, uncertainty: 50%, unit: µg/kg, defence: yes }
    expect: { action: review }
