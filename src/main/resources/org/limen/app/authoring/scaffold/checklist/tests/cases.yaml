# Each case says only how it differs from a clean consignment that is checked on 2026-06-01.
cases:
  - name: A clean consignment may be certified
    expect: { unmet: [] }

  - name: Results of two years ago may not
    given: { LaboratoryReport: { oldest: 2024-06-01 } }
    expect: { unmet: [dates] }
