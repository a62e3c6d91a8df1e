cases:
  - name: x − U just above the limit is situation i
    given: { result: 0.4001, uncertainty: 0.1, limit: 0.3 }
    expect: { situation: i, verdict: non-compliant, statement: not less than 0.3001 mg/kg }

  - name: x − U on the limit is situation ii
    given: { result: 0.4, uncertainty: 0.1, limit: 0.3 }
    expect: { situation: ii, verdict: inconclusive }

  - name: x on the limit is situation iii
    given: { result: 0.3, uncertainty: 0.1, limit: 0.3 }
    expect: { situation: iii, verdict: inconclusive }

  - name: x + U on the limit is situation iv
    given: { result: 0.2, uncertainty: 0.1, limit: 0.3 }
    expect: { situation: iv, verdict: compliant }

  - name: Without a U of its own a result takes 50 %
    given: { result: 0.40, limit: 0.1 }
    expect: { expandedUncertainty: 0.2, uncertaintySource: default, statement: not less than 0.20 mg/kg }

  - name: x + U just below a minimum is situation i
    given: { result: 0.1999, uncertainty: 0.1, lower_limit: 0.3 }
    expect: { situation: i, statement: not more than 0.2999 mg/kg }

  - name: x + U on a minimum is situation ii
    given: { result: 0.2, uncertainty: 0.1, lower_limit: 0.3 }
    expect: { situation: ii }

  - name: x on a minimum is situation iii
    given: { result: 0.3, uncertainty: 0.1, lower_limit: 0.3 }
    expect: { situation: iii }

  - name: x − U on a minimum is situation iv
    given: { result: 0.4, uncertainty: 0.1, lower_limit: 0.3 }
    expect: { situation: iv }

  - name: A result is corrected for its recovery
    given: { result: 0.4, recovery: 80, limit: 1 }
    expect: { value: 0.5 }

  - name: A corrected result is not corrected again
    given: { result: 0.4, recovery: 80, recovery_corrected: yes, limit: 1 }
    expect: { value: 0.4 }
