title: EFSA, a catalogue of names and codes
table: names
recognise: [termCode, termExtendedName]
columns: { name: termExtendedName, code: termCode }
