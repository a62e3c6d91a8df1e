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

  - name: A negative at CCα passes, though CCα is above the MRL
    given: { result: <110, limit: 100, cc_alpha: 110, unit: µg/kg }
    expect: { verdict: compliant }

  - name: A reporting limit above both does not
    given: { result: <111, limit: 100, cc_alpha: 110, unit: µg/kg }
    expect: { verdict: inconclusive }

  - name: A negative screening test passes where nothing may be detected
    given: { result: <0.5, limit: ND, cc_beta: 0.5, unit: µg/kg }
    expect: { verdict: compliant }

  - name: Without a limit, a negative at CCα passes
    given: { result: <0.07, limit: none, cc_alpha: 0.07, unit: µg/kg }
    expect: { verdict: compliant }

  - name: A coarser one does not
    given: { result: <5, limit: none, cc_alpha: 0.07, unit: µg/kg }
    expect: { verdict: inconclusive }

  - name: With neither, a negative is not evaluated
    given: { result: <5, limit: none, unit: µg/kg }
    expect: { verdict: not-evaluated }

  - name: A finding whose limit is not known is for an officer
    given: { result: 5, unit: µg/kg }
    expect: { verdict: inconclusive }

  - name: A sum takes the CCα of its largest part
    definitions: |
      definition,component,factor
      Enrofloxacin (sum),Enrofloxacin,1
      Enrofloxacin (sum),Ciprofloxacin,1
    given:
      - { analyte: Enrofloxacin, result: 95, limit: 100, cc_alpha: 112, unit: µg/kg }
      - { analyte: Ciprofloxacin, result: 20, limit: 100, cc_alpha: 118, unit: µg/kg }
    expect: { action: reject, statement: CCα of 112 }

  - name: Chloramphenicol at its reference point fails, whatever U
    given: { analyte: Chloramphenicol, result: 0.15, limit: 0.15, uncertainty: 30%, banned: yes, unit: µg/kg }
    expect: { verdict: non-compliant }

  - name: Below it the food is not barred, and the finding is investigated
    given: { analyte: Chloramphenicol, result: 0.149, limit: none, cc_alpha: 0.07, unit: µg/kg }
    expect: { verdict: compliant, warning: investigated }

  - name: A negative at the reference point passes
    given: { analyte: AOZ, result: <0.5, unit: µg/kg }
    expect: { verdict: compliant, warning: none }

  - name: A coarser one settles nothing
    given: { analyte: AOZ, result: <0.6, limit: none, unit: µg/kg }
    expect: { verdict: inconclusive }

  - name: Nor does a result above a range that ends below the point
    given: { analyte: AOZ, result: ">0.4", limit: none, unit: µg/kg }
    expect: { verdict: inconclusive }

  - name: The two greens count together
    given:
      - { analyte: Malachite green, result: 0.2, unit: µg/kg }
      - { analyte: Leucomalachite green, result: 0.0003 }
    expect: { action: reject, statement: together }

  - name: A reference point that only the record knows is not passed
    given: { result: 0.5, limit: 0.5, cc_alpha: 0.6, evalLimitType: W006A, unit: µg/kg }
    expect: { action: review }

  - name: Another name for a substance with a reference point clears nothing
    given: { analyte: Furazolidone metabolite (AOZ), result: 0.8, limit: ND, cc_alpha: 1, unit: µg/kg }
    expect: { action: review }

  - name: Nor does a CCα that is far too high for a prohibited substance
    given: { result: 5, limit: ND, cc_alpha: 500, unit: µg/kg }
    expect: { action: review }

  - name: A reference point holds under the Annex's chemical name
    given: { analyte: 3-amino-5-methylmorpholino-2-oxazolidinone, result: 0.5, unit: µg/kg, limit: ND, cc_alpha: 1 }
    expect: { verdict: non-compliant }

  - name: And per litre
    given: { analyte: Chloramphenicol, result: 0.2, unit: µg/L, limit: ND, cc_alpha: 0.25 }
    expect: { verdict: non-compliant }

  - name: SEM alone does not count in crayfish
    given:
      - { commodity: Crayfish, analyte: SEM, result: 0.9, unit: µg/kg, limit: ND }
      - { commodity: Crayfish, analyte: AOZ, result: <0.2, unit: µg/kg, limit: ND }
      - { commodity: Crayfish, analyte: AMOZ, result: <0.2, unit: µg/kg, limit: ND }
      - { commodity: Crayfish, analyte: AHD, result: <0.2, unit: µg/kg, limit: ND }
      - { commodity: Crayfish, analyte: DNSH, result: <0.2, unit: µg/kg, limit: ND }
    expect: { action: accept }

  - name: It does beside another nitrofuran
    given:
      - { commodity: Crayfish, analyte: SEM, result: 0.9, unit: µg/kg, limit: ND }
      - { commodity: Crayfish, analyte: AOZ, result: 0.2, unit: µg/kg, limit: ND }
      - { commodity: Crayfish, analyte: AMOZ, result: <0.2, unit: µg/kg, limit: ND }
      - { commodity: Crayfish, analyte: AHD, result: <0.2, unit: µg/kg, limit: ND }
      - { commodity: Crayfish, analyte: DNSH, result: <0.2, unit: µg/kg, limit: ND }
    expect: { action: reject }

  - name: It cannot be judged without the others
    given:
      - { commodity: Crayfish, analyte: SEM, result: 0.9, unit: µg/kg, limit: ND }
    expect: { verdict: inconclusive }

  - name: In shrimps it counts alone
    given: { commodity: Shrimps, analyte: SEM, result: 0.9, unit: µg/kg, limit: ND }
    expect: { verdict: non-compliant }
