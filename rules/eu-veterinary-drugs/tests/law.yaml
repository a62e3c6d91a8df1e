cases:
  - name: A result equal to CCα fails
    given: { result: 112, limit: 100, cc_alpha: 112, unit: µg/kg }
    expect: { verdict: non-compliant, labels: { evalCode: J003A } }

  - name: A result just below CCα passes
    given: { result: 111.9, limit: 100, cc_alpha: 112, unit: µg/kg }
    expect: { verdict: compliant, labels: { evalCode: J031A } }

  - name: CCα is the MRL plus 1.64 u
    given: { result: 116.4, uncertainty: 20, limit: 100, unit: µg/kg }
    expect: { verdict: non-compliant, statement: CCα of 116.4 }

  - name: A relative U is taken at the MRL, not at the result
    given: { result: 116.39, uncertainty: 20%, limit: 100, unit: µg/kg }
    expect: { verdict: compliant, statement: CCα of 116.4 }

  - name: For a banned substance CCα is the lowest calibrated level plus 2.33 u
    given: { result: 0.1233, uncertainty: 0.02, limit: 0.1, banned: yes, unit: µg/kg }
    expect: { verdict: non-compliant }

  - name: Just below that it passes
    given: { result: 0.1232, uncertainty: 0.02, limit: 0.1, banned: yes, unit: µg/kg }
    expect: { verdict: compliant }

  - name: Below the MRL no CCα is needed
    given: { result: 99, limit: 100, unit: µg/kg }
    expect: { verdict: compliant }

  - name: From the MRL up it is
    given: { result: 100, limit: 100, unit: µg/kg }
    expect: { verdict: inconclusive, action: review }

  - name: Without an MRL, a result at CCα fails
    given: { result: 0.15, limit: none, cc_alpha: 0.15, unit: µg/kg }
    expect: { verdict: non-compliant }

  - name: Without an MRL or CCα a residue cannot be judged
    given: { result: 0.15, limit: none, unit: µg/kg }
    expect: { verdict: inconclusive }

  - name: A result above the range must be measured again
    given: { result: ">100", limit: 100, unit: µg/kg }
    expect: { verdict: inconclusive }

  - name: A minimum cannot be judged
    given: { result: 5, lower_limit: 1 }
    expect: { verdict: inconclusive }

  - name: A CCα in another unit than the result's clears nothing
    given: { result: 5, limit: 0.1, cc_alpha: 110, unit: mg/kg }
    expect: { verdict: inconclusive, statement: does not fit the limit }

  - name: A CCα of twice the limit is still believed
    given: { result: 150, limit: 100, cc_alpha: 200, unit: µg/kg }
    expect: { verdict: compliant }

  - name: A CCα far below an MRL condemns nothing that is within it
    given: { result: 50, limit: 100, cc_alpha: 11, unit: µg/kg }
    expect: { verdict: inconclusive }

  - name: For a banned substance CCα may lie far below the limit
    given: { result: 0.03, limit: 0.15, cc_alpha: 0.02, banned: yes, unit: µg/kg }
    expect: { verdict: non-compliant }

  - name: A reporting limit above CCα settles nothing
    given: { result: <0.15, limit: 0.15, cc_alpha: 0.1, banned: yes, unit: µg/kg }
    expect: { verdict: inconclusive }

  - name: A reporting limit at CCα does
    given: { result: <0.1, limit: 0.15, cc_alpha: 0.1, banned: yes, unit: µg/kg }
    expect: { verdict: compliant }
