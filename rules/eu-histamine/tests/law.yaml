cases:
  - name: Two units at M pass, with a mean on m
    given:
      - { lot: L, sample: U1, result: 200 }
      - { lot: L, sample: U2, result: 200 }
      - { lot: L, sample: U3, result: 100 }
      - { lot: L, sample: U4, result: 100 }
      - { lot: L, sample: U5, result: 100 }
      - { lot: L, sample: U6, result: 100 }
      - { lot: L, sample: U7, result: 100 }
      - { lot: L, sample: U8, result: 0 }
      - { lot: L, sample: U9, result: 0 }
    expect: { lot: { action: accept } }

  - name: Non-detects that could lift the mean above m settle nothing
    given:
      - { lot: L, sample: U1, result: 200 }
      - { lot: L, sample: U2, result: 200 }
      - { lot: L, sample: U3, result: 100 }
      - { lot: L, sample: U4, result: 100 }
      - { lot: L, sample: U5, result: 100 }
      - { lot: L, sample: U6, result: 100 }
      - { lot: L, sample: U7, result: 100 }
      - { lot: L, sample: U8, result: <10 }
      - { lot: L, sample: U9, result: <10 }
    expect: { lot: { action: review } }

  - name: A mean above m fails
    given:
      - { lot: L, sample: U1, result: 200 }
      - { lot: L, sample: U2, result: 200 }
      - { lot: L, sample: U3, result: 100 }
      - { lot: L, sample: U4, result: 100 }
      - { lot: L, sample: U5, result: 100 }
      - { lot: L, sample: U6, result: 100 }
      - { lot: L, sample: U7, result: 100 }
      - { lot: L, sample: U8, result: 1 }
      - { lot: L, sample: U9, result: <10 }
    expect: { lot: { action: reject } }

  - name: Three units between m and M fail, however few were taken
    given:
      - { lot: L, sample: U1, result: 101 }
      - { lot: L, sample: U2, result: 101 }
      - { lot: L, sample: U3, result: 101 }
    expect: { lot: { action: reject } }

  - name: One unit above M fails
    given:
      - { lot: L, sample: U1, result: 10 }
      - { lot: L, sample: U2, result: 201 }
    expect: { lot: { action: reject } }

  - name: So does one above a range that reaches M
    given:
      - { lot: L, sample: U1, result: 10 }
      - { lot: L, sample: U2, result: ">200" }
    expect: { lot: { action: reject } }

  - name: Eight good units settle nothing
    given:
      - { lot: L, sample: U1, result: 10 }
      - { lot: L, sample: U2, result: 10 }
      - { lot: L, sample: U3, result: 10 }
      - { lot: L, sample: U4, result: 10 }
      - { lot: L, sample: U5, result: 10 }
      - { lot: L, sample: U6, result: 10 }
      - { lot: L, sample: U7, result: 10 }
      - { lot: L, sample: U8, result: 10 }
    expect: { lot: { action: review } }

  - name: Nor does a unit above a lower range
    given: { lot: L, result: ">150" }
    expect: { verdict: inconclusive }

  - name: Nor a coarse non-detect
    given: { lot: L, result: <150 }
    expect: { verdict: inconclusive }

  - name: One unit alone is not cleared
    given: { result: 10 }
    expect: { verdict: inconclusive }

  - name: A limit other than m clears nothing
    given: { lot: L, result: 150, limit: 200 }
    expect: { verdict: inconclusive }

  - name: Another plan clears nothing
    plan: "{ plan: attributes, sampleSize: 2, acceptanceNumber: 0 }"
    given:
      - { lot: L, sample: U1, result: 10 }
      - { lot: L, sample: U2, result: 10 }
    expect: { lot: { action: review } }

  - name: Three units above a range that reaches m fail
    given:
      - { lot: L, sample: U1, result: ">150" }
      - { lot: L, sample: U2, result: ">150" }
      - { lot: L, sample: U3, result: 150 }
    expect: { lot: { action: reject } }

  - name: Another analyte is not judged by histamine's levels
    given: { lot: L, analyte: Mercury, result: 5 }
    expect: { verdict: inconclusive }

  - name: One unit of fish sauce passes at 400 mg/kg
    given: { lot: L, commodity: Fish sauce, result: 400 }
    expect: { lot: { action: accept } }

  - name: And fails above that
    given: { commodity: Fish sauce, result: 401 }
    expect: { verdict: non-compliant }

  - name: A unit matured in brine may have 400 mg/kg
    given: { lot: L, result: 400, matured_in_brine: yes }
    expect: { statement: the lot decides }
