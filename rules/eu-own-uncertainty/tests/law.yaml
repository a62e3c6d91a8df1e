cases:
  - name: x − U above the limit fails
    given: { result: 0.13, uncertainty: 0.02, limit: 0.10 }
    expect: { verdict: non-compliant }

  - name: Without U an excess cannot be judged
    given: { result: 0.13, limit: 0.10 }
    expect: { verdict: inconclusive }

  - name: Above a range whose top less U reaches the limit fails
    given: { result: ">0.2", uncertainty: 50%, limit: 0.10 }
    expect: { verdict: non-compliant }

  - name: Without U that settles nothing
    given: { result: ">0.2", limit: 0.10 }
    expect: { verdict: inconclusive }
