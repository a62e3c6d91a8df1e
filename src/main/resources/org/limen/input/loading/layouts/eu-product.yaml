title: European Union, the limits for one product
table: limits
recognise: [Pesticide residue, Maximum residue level (mg/kg)]
language: en
law: eu
traits: [definitions-in-brackets, entry-for-every-food]
above:
  commodity_code: 'Selected Product:\s*(\d{7}(?:-\d{3})?)'
  commodity: 'Selected Product:\s*[\d-]+\s+-\s*(.+)'
columns:
  analyte: Pesticide residue
  limit: Maximum residue level (mg/kg)
ignore: [Pesticide Id]
