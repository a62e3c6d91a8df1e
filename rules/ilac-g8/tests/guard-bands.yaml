cases:
  - name: One guard band inside the limit passes
    given: { result: 9, uncertainty: 1, limit: 10 }
    expect: { verdict: compliant, action: pass }

  - name: On the limit is a conditional pass
    given: { result: 10, uncertainty: 1, limit: 10 }
    expect: { verdict: inconclusive, action: conditional-pass, cleared: no }

  - name: One guard band beyond it is a conditional fail
    given: { result: 11, uncertainty: 1, limit: 10 }
    expect: { action: conditional-fail }

  - name: Further out fails
    given: { result: 11.01, uncertainty: 1, limit: 10 }
    expect: { verdict: non-compliant, action: fail }

  - name: With r = 3 the band is three times as wide
    parameters: { guardBand: 3 }
    given: { result: 7.01, uncertainty: 1, limit: 10 }
    expect: { action: conditional-pass }

  - name: With r = 0 the limit itself passes
    parameters: { guardBand: 0 }
    given: { result: 10, uncertainty: 1, limit: 10 }
    expect: { action: pass }

  - name: A lower limit is mirrored
    given: { result: 4.5, uncertainty: 1, lower_limit: 5 }
    expect: { action: conditional-fail }

  - name: Between two limits passes
    given: { result: 6, lower_limit: 5, uncertainty: 1, limit: 10 }
    expect: { action: pass }

  - name: Near the lower of two limits is conditional
    given: { result: 5.9, lower_limit: 5, uncertainty: 1, limit: 10 }
    expect: { action: conditional-pass }

  - name: Without U there is no statement of conformity
    given: { result: 1, limit: 10 }
    expect: { verdict: inconclusive, action: review }

  - name: Above a range that ends a guard band beyond the limit fails
    given: { result: ">11", uncertainty: 1, limit: 10 }
    expect: { action: fail }

  - name: With a wider band it shows nothing
    parameters: { guardBand: 3 }
    given: { result: ">11", uncertainty: 1, limit: 10 }
    expect: { action: review }

  - name: For a risk of 5 % with 8 degrees of freedom, the band ends at 204.09
    parameters: { guardRisk: 5% }
    given: { result: 204.09, uncertainty: 4.4, degrees_of_freedom: 8, limit: 200 }
    expect: { action: conditional-fail }

  - name: Beyond that the result fails
    parameters: { guardRisk: 5% }
    given: { result: 204.10, uncertainty: 4.4, degrees_of_freedom: 8, limit: 200 }
    expect: { action: fail }
