# Each case gives a row, in mg/kg unless it says otherwise, and what you expect of it.
# These record what the inherited pack decides. Change them as you change the policy.
cases:
  - name: A result well within the limit
    given: { result: <<result0>>, uncertainty: 50%, limit: 0.1 }
    expect: { <<expect0>> }

  - name: A result above the limit by less than its uncertainty
    given: { result: <<result1>>, uncertainty: 50%, limit: 0.1 }
    expect: { <<expect1>> }

  - name: A result far above the limit
    given: { result: <<result2>>, uncertainty: 50%, limit: 0.1 }
    expect: { <<expect2>> }
