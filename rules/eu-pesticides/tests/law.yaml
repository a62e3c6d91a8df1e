cases:
  - name: Twice the MRL is compliant
    given: { result: 0.010, limit: 0.005 }
    expect: { verdict: compliant, action: accept, labels: { evalCode: J031A } }

  - name: Anything above twice the MRL is not
    given: { result: 0.011, limit: 0.005 }
    expect: { verdict: non-compliant, action: reject, labels: { evalCode: J003A } }

  - name: Copper at 1.5 times its MRL is compliant until the end of 2026
    given: { analyte: Copper, result: 7.5, limit: 5, date: 2026-12-31 }
    expect: { verdict: compliant }

  - name: From 2027 it is not
    given: { analyte: Copper, result: 7.5, limit: 5, date: 2027-01-01 }
    expect: { verdict: non-compliant, expandedUncertainty: 1.5 }

  - name: Other substances keep 50 % in 2027
    given: { analyte: boscalid, result: 7.5, limit: 5, date: 2027-01-01 }
    expect: { verdict: compliant }

  - name: The laboratory's smaller U does not count
    given: { result: 0.15, uncertainty: 20%, limit: 0.1, date: 2027-01-01 }
    expect: { verdict: compliant, uncertaintySource: default }

  - name: From 2027 it counts where the acute reference dose is exceeded
    given: { result: 0.15, uncertainty: 20%, limit: 0.1, date: 2027-01-01, arfd_exceeded: yes }
    expect: { verdict: non-compliant, uncertaintySource: row }

  - name: With no specific MRL the limit is 0.01 mg/kg
    given: { result: 21 µg/kg, limit: none }
    expect: { limit: 10, verdict: non-compliant }

  - name: A blank limit is not the default limit
    given: { result: 0.001 }
    expect: { verdict: inconclusive, action: review }

  - name: A processed food takes the adjusted limit
    given: { result: 0.9, limit: 0.1, processing_factor: 5 }
    expect: { limit: 0.5, verdict: compliant }

  - name: A recovery of 80 % needs no correction
    given: { result: 0.4, recovery: 80, limit: 1 }
    expect: { value: 0.4 }

  - name: A recovery of 50 % does
    given: { result: 0.4, recovery: 50, limit: 1 }
    expect: { value: 0.8 }

  - name: With SANTE's rounding 0.2134 passes 0.1
    parameters: { rounding: "2 figures, 3 from 10 mg/kg" }
    given: { result: 0.2134, limit: 0.1 }
    expect: { value: 0.21, expandedUncertainty: 0.11, verdict: compliant }

  - name: With SANTE's rounding 0.2168 fails 0.1
    parameters: { rounding: "2 figures, 3 from 10 mg/kg" }
    given: { result: 0.2168, limit: 0.1 }
    expect: { value: 0.22, expandedUncertainty: 0.11, verdict: non-compliant }

  - name: SANTE's rounding keeps three figures from 10 mg/kg
    parameters: { rounding: "2 figures, 3 from 10 mg/kg" }
    given: { result: 12.34, limit: 20 }
    expect: { value: 12.3, expandedUncertainty: 6.2 }

  - name: An SSD2 record is not corrected for recovery
    given: { result: 0.4, recovery: 50, limit: 1, resType: VAL }
    expect: { value: 0.4, warning: not adjusted }

  - name: Copper is known by any of its names
    given: { analyte: Kupfer, result: 7.5, limit: 5, date: 2027-01-01 }
    expect: { verdict: non-compliant }
