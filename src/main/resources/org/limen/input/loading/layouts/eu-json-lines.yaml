title: European Union, the limits with their history
table: limits
recognise: [pesticide_residue_name, product_code, mrl_value, applicability_text, application_date]
language: en
unit: mg/kg
decimalMark: point
dateOrder: dmy
law: eu
traits: [definitions-in-brackets, entry-for-every-food, holds-until-the-next]
columns:
  analyte: pesticide_residue_name
  commodity: product_name
  commodity_code: product_code
  limit: mrl_value
  valid_from: application_date
  source: regulation_number
  footnote: footnote_text
  status: applicability_text
ignore: [pesticide_residue_id]
codes:
  status: { No longer applicable: ended, Not yet applicable: future }
