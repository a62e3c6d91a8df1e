cases:
  - name: Without a violation there are no intensified controls
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: accept, quantity: 1 t, times: 2 }]
    expect: { action: accept }

  - name: Nine in a row are too few
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 2 t }, { action: accept, quantity: 5 t, times: 9 }]
    expect: { action: accept-and-keep-checking }

  - name: Ten in a row of ten times the weight end them
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 2 t }, { action: accept, quantity: 2000 kg, times: 10 }]
    expect: { action: accept }

  - name: Ten that weigh less do not
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 2 t }, { action: accept, quantity: 1.99 t, times: 10 }]
    expect: { action: accept-and-keep-checking }

  - name: 300 t are always enough
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 80 t }, { action: accept, quantity: 30 t, times: 10 }]
    expect: { action: accept }

  - name: A violation of unknown weight needs 300 t
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject }, { action: accept, quantity: 29 t, times: 10 }]
    expect: { action: accept-and-keep-checking }

  - name: A further violation starts the count again
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 2 t }, { action: accept, quantity: 2 t, times: 10 }, { action: reject, quantity: 2 t }]
    expect: { action: accept-and-keep-checking }

  - name: Another commodity is not affected
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, commodity: Honey }]
    expect: { action: accept }

  - name: A failing consignment is rejected all the same
    given: { commodity: Shrimps, result: 200, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 2 t }]
    expect: { action: reject }

  - name: The weight to reach is that of the first violation
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 20 t, times: 1 }, { action: reject, quantity: 1 t, times: 1 }, { action: accept, quantity: 5 t, times: 10 }]
    expect: { action: accept-and-keep-checking }

  - name: Two further violations still need ten
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 2 t, times: 3 }, { action: accept, quantity: 5 t, times: 10 }]
    expect: { action: accept }

  - name: Three need thirty
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg, action_plan: yes }
    history: [{ action: reject, quantity: 2 t, times: 4 }, { action: accept, quantity: 5 t, times: 29 }]
    expect: { action: accept-and-keep-checking }

  - name: And an action plan
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 2 t, times: 4 }, { action: accept, quantity: 5 t, times: 30 }]
    expect: { action: accept-and-keep-checking }

  - name: With both, the controls end
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg, action_plan: yes }
    history: [{ action: reject, quantity: 2 t, times: 4 }, { action: accept, quantity: 5 t, times: 30 }]
    expect: { action: accept }

  - name: Violations before the controls ended do not count again
    given: { commodity: Shrimps, result: 10, limit: 100, cc_alpha: 112, unit: µg/kg }
    history: [{ action: reject, quantity: 2 t, times: 3 }, { action: accept, quantity: 5 t, times: 10 }, { action: reject, quantity: 2 t, times: 1 }, { action: accept, quantity: 5 t, times: 10 }]
    expect: { action: accept }
