cases:
  - name: One result with x − U on the limit passes
    given: { sample: S, analyte: TEQ, unit: pg/g, limit: 2.5, uncertainty: 20%, result: 3.125 }
    expect: { verdict: compliant }

  - name: One above that needs a second
    given: { sample: S, analyte: TEQ, unit: pg/g, limit: 2.5, uncertainty: 20%, result: 3.13 }
    expect: { verdict: inconclusive, statement: second determination }

  - name: The mean of two can pass
    given:
      - { sample: S, analyte: TEQ, unit: pg/g, limit: 2.5, uncertainty: 20%, result: 3.3 }
      - { sample: S, analyte: TEQ, unit: pg/g, limit: 2.5, uncertainty: 20%, result: 2.7 }
    expect: { action: accept }

  - name: The mean of two, less U, above the limit fails
    given:
      - { sample: S, analyte: TEQ, unit: pg/g, limit: 2.5, uncertainty: 20%, result: 3.6 }
      - { sample: S, analyte: TEQ, unit: pg/g, limit: 2.5, uncertainty: 20%, result: 3.8 }
    expect: { action: reject, statement: not less than 2.96 }

  - name: A lower bound that the laboratory reports too far below establishes nothing
    given:
      - { sample: S, analyte: TEQ, unit: pg/g, limit: 2.5, uncertainty: 20%, result: 3.6, lower_bound_teq: 2.8 }
      - { sample: S, analyte: TEQ, unit: pg/g, limit: 2.5, uncertainty: 20%, result: 3.8, lower_bound_teq: 3.7 }
    expect: { action: review }

  - name: A congener that is not quantified counts at its limit of quantification
    definitions: |
      definition,component,factor
      TEQ,TCDD,1
      TEQ,TCDF,0.1
    limits: |
      analyte,limit,unit
      TEQ,2.5,pg/g
    given:
      - { sample: S, analyte: TCDD, unit: pg/g, uncertainty: 20%, result: 3.9 }
      - { sample: S, analyte: TCDF, unit: pg/g, result: <10 }
      - { sample: S, analyte: TCDD, unit: pg/g, uncertainty: 20%, result: 4.1 }
      - { sample: S, analyte: TCDF, unit: pg/g, result: <10 }
    expect: { action: reject }

  - name: Bounds more than 20 % apart establish nothing
    definitions: |
      definition,component,factor
      TEQ,TCDD,1
      TEQ,TCDF,0.1
    limits: |
      analyte,limit,unit
      TEQ,2.5,pg/g
    given:
      - { sample: S, analyte: TCDD, unit: pg/g, uncertainty: 20%, result: 3.9 }
      - { sample: S, analyte: TCDF, unit: pg/g, result: <11 }
      - { sample: S, analyte: TCDD, unit: pg/g, uncertainty: 20%, result: 4.1 }
      - { sample: S, analyte: TCDF, unit: pg/g, result: <11 }
    expect: { action: review, statement: lower bound }

  - name: A result above the range must be measured again
    given: { sample: S, analyte: TEQ, unit: pg/g, limit: 2.5, uncertainty: 20%, result: ">9" }
    expect: { verdict: inconclusive }

  - name: A lower bound that is given as a row counts too
    given:
      - { analyte: TEQ (upper bound), result: 3.6, limit: 2.5, uncertainty: 20%, unit: pg/g }
      - { analyte: TEQ (lower bound), result: 0.6, limit: 2.5, uncertainty: 20%, unit: pg/g }
      - { analyte: TEQ (upper bound), result: 3.8, limit: 2.5, uncertainty: 20%, unit: pg/g }
      - { analyte: TEQ (lower bound), result: 0.7, limit: 2.5, uncertainty: 20%, unit: pg/g }
    expect: { action: review }

  - name: One that is near enough lets the excess stand
    given:
      - { analyte: TEQ (upper bound), result: 3.6, limit: 2.5, uncertainty: 20%, unit: pg/g }
      - { analyte: TEQ (lower bound), result: 3.0, limit: 2.5, uncertainty: 20%, unit: pg/g }
      - { analyte: TEQ (upper bound), result: 3.8, limit: 2.5, uncertainty: 20%, unit: pg/g }
      - { analyte: TEQ (lower bound), result: 3.1, limit: 2.5, uncertainty: 20%, unit: pg/g }
    expect: { action: reject }

  - name: A lower bound alone clears nothing
    given:
      - { analyte: TEQ (lower bound), result: 0.6, limit: 2.5, uncertainty: 20%, unit: pg/g }
    expect: { action: review }
