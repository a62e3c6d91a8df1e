cases:
  - name: A pesticide at 0.10 µg/L passes
    given: { result: 100, unit: ng/L, pesticide: yes }
    expect: { limit: 100, verdict: compliant }

  - name: Any more fails, whatever U
    given: { result: 0.101, uncertainty: 30%, unit: µg/L, pesticide: yes }
    expect: { verdict: non-compliant }

  - name: Aldrin has 0.030 µg/L
    given: { analyte: Aldrin, result: 0.031, unit: µg/L, limit: none, pesticide: yes }
    expect: { verdict: non-compliant }

  - name: A laxer limit in the row clears nothing
    given: { analyte: Dieldrin, result: 0.05, unit: µg/L, limit: 0.1 }
    expect: { action: review }

  - name: A total of 0.50 µg/L passes
    given:
      - { analyte: P0, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P1, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P2, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P3, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P4, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P5, result: 0.05, unit: µg/L, pesticide: yes }
    expect: { action: accept }

  - name: Any more together fails
    given:
      - { analyte: P0, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P1, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P2, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P3, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P4, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P5, result: 0.051, unit: µg/L, pesticide: yes }
    expect: { action: reject, statement: 0.501 µg/L }

  - name: What is not quantified does not count
    given:
      - { analyte: P0, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P1, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P2, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P3, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P4, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: P5, result: <0.1, unit: µg/L, pesticide: yes }
    expect: { action: accept }

  - name: Unmarked substances that would break the total are for an officer
    given:
      - { analyte: P0, result: 0.09, unit: µg/L, limit: 0.1 }
      - { analyte: P1, result: 0.09, unit: µg/L, limit: 0.1 }
      - { analyte: P2, result: 0.09, unit: µg/L, limit: 0.1 }
      - { analyte: P3, result: 0.09, unit: µg/L, limit: 0.1 }
      - { analyte: P4, result: 0.09, unit: µg/L, limit: 0.1 }
      - { analyte: P5, result: 0.09, unit: µg/L, limit: 0.1 }
    expect: { action: review }

  - name: Other substances do not count
    given:
      - { analyte: P0, result: 0.09, unit: µg/L, limit: 0.1, pesticide: no }
      - { analyte: P1, result: 0.09, unit: µg/L, limit: 0.1, pesticide: no }
      - { analyte: P2, result: 0.09, unit: µg/L, limit: 0.1, pesticide: no }
      - { analyte: P3, result: 0.09, unit: µg/L, limit: 0.1, pesticide: no }
      - { analyte: P4, result: 0.09, unit: µg/L, limit: 0.1, pesticide: no }
      - { analyte: P5, result: 0.09, unit: µg/L, limit: 0.1, pesticide: no }
    expect: { action: accept }

  - name: Above a range that reaches the value fails
    given: { result: ">10", unit: µg/L, limit: 10 }
    expect: { verdict: non-compliant }

  - name: Above a lower one settles nothing
    given: { result: ">9", unit: µg/L, limit: 10 }
    expect: { verdict: inconclusive }

  - name: An isomer of heptachlor epoxide is not cleared at the general value
    given: { analyte: cis-Heptachlor epoxide, result: 0.05, unit: µg/L, pesticide: yes }
    expect: { action: review }

  - name: A total that the laboratory reports has the total's value
    given: { analyte: Pesticides total, result: 0.5, unit: µg/L, pesticide: yes }
    expect: { action: accept }

  - name: A total is not added again, in whichever language
    given:
      - { analyte: Atrazine, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: Simazine, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: Bentazone, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: Total plaguicidas, result: 0.27, unit: µg/L, limit: 0.5, pesticide: yes }
    expect: { action: accept }

  - name: An unknown name with the total's limit condemns nothing
    given:
      - { analyte: Atrazine, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: Simazine, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: Bentazone, result: 0.09, unit: µg/L, pesticide: yes }
      - { analyte: Bekämpningsmedel totalt, result: 0.27, unit: µg/L, limit: 0.5, pesticide: yes }
    expect: { action: review }
