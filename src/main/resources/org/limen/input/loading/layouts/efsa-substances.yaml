title: EFSA, the catalogue of substances (PARAM)
table: names
recognise: [termCode, termExtendedName, CAS]
columns: { name: termExtendedName, code: termCode, cas: CAS }
set: { kind: substance }
