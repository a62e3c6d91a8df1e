title: European Union, the list of active substances
table: names
recognise: [Active Substance ID, Substance, CAS Number]
columns: { name: Substance, cas: CAS Number }
set: { kind: substance }
