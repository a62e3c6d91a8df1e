title: Canada, PMRA's maximum residue limits, in French
table: limits
recognise: [Produit chimique, Denrée alimentaire, Valeur de LMR (ppm)]
encoding: windows-1252
language: fr
decimalMark: comma
columns:
  analyte: Produit chimique
  commodity: Denrée alimentaire
  limit: Valeur de LMR (ppm)
  footnote: Commentaires
  source: Réglementé selon
