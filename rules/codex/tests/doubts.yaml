cases:
  - name: Two limits that lead to different verdicts leave the result open, in the situation of the row's
    limits: "analyte,limit,unit\nresidue,0.5,mg/kg"
    given: { result: 2, limit: 50 }
    expect: { situation: iv, verdict: inconclusive, doubt: limits-differ }

  - name: Two limits that lead to the same verdict leave it standing
    limits: "analyte,limit,unit\nresidue,0.5,mg/kg"
    given: { result: 200, limit: 50 }
    expect: { verdict: non-compliant, doubt: the same either way }

  - name: A waived doubt leaves the first reading standing
    limits: "analyte,limit,unit\nresidue,0.5,mg/kg"
    parameters: { waivedDoubts: limits-differ }
    given: { result: 2, limit: 50 }
    expect: { verdict: compliant, doubt: waives }
