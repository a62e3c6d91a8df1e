title: EFSA, the catalogue of foods (FoodEx2)
table: names
recognise: [termCode, termExtendedName, termType, matrixCode]
columns: { name: termExtendedName, code: termCode, eu_code: matrixCode, codex_code: GEMSCode }
set: { kind: food }
# Only a raw commodity is what its codes say: apple chutney has the Codex code of apples too.
when:
  - column: termType
    isNot: r
    set: { eu_code: "", codex_code: "" }
