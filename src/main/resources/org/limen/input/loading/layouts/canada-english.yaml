title: Canada, PMRA's maximum residue limits
table: limits
recognise: [Chemical Common Name, Food Commodity, MRL Value (ppm)]
encoding: windows-1252
language: en
columns:
  analyte: Chemical Common Name
  commodity: Food Commodity
  limit: MRL Value (ppm)
  footnote: Comments
  source: Established Via
