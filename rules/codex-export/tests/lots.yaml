cases:
  - name: A plan counts a sample in situation iii against the lot
    plan: "{ plan: attributes, sampleSize: 2, acceptanceNumber: 0 }"
    given:
      - { lot: L, sample: A, result: 0.1, limit: 1 }
      - { lot: L, sample: B, result: 0.9, limit: 1 }
    expect: { lot: { action: block-export, statement: 1 of 2 samples would not be certified } }

  - name: Two samples that may be one do not fill a plan for two
    plan: "{ plan: attributes, sampleSize: 2, acceptanceNumber: 0 }"
    given:
      - { lot: L, sample: A-1, result: 0.1, limit: 1 }
      - { lot: L, sample: a 1, result: 0.2, limit: 1 }
    expect: { lot: { action: hold, doubt: similar-ids } }
