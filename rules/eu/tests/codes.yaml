cases:
  - name: Clearly above the limit is J003A
    given: { result: 0.21, limit: 0.1 }
    expect: { verdict: non-compliant, labels: { evalCode: J003A } }

  - name: Above the limit but within the uncertainty is compliant, J031A
    given: { result: 0.2, limit: 0.1 }
    expect: { situation: ii, verdict: compliant, labels: { evalCode: J031A } }

  - name: On the limit is compliant, J002A
    given: { result: 0.1, limit: 0.1 }
    expect: { situation: iii, verdict: compliant, labels: { evalCode: J002A } }

  - name: Below the reporting limit is J002A
    given: { result: "<0.01", limit: 0.1 }
    expect: { labels: { evalCode: J002A } }

  - name: A part of a sum is J029A
    given:
      - { analyte: Fenthion sulfone, result: 0.05, part_of_sum: yes }
      - { analyte: Fenthion (sum), result: 0.05, limit: 0.1 }
    expect: { results: [{ verdict: not-evaluated, labels: { evalCode: J029A } }, { labels: { evalCode: J002A } }] }

  - name: A sum of a subset is remarked on
    given: { result: 0.05, limit: 0.1, paramType: P004A }
    expect: { verdict: compliant, warning: only some parts }

  - name: So is an excess that only an unusually large U excuses
    given: { result: 0.5, uncertainty: 90%, limit: 0.1 }
    expect: { verdict: compliant, warning: above 50 % }
