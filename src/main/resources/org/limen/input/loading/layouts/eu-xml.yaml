title: European Union, the limits as XML
table: limits
record: Product
recognise: [Name, Product_name, Product_code, MRL]
language: en
unit: mg/kg
decimalMark: point
dateOrder: dmy
law: eu
traits: [definitions-in-brackets, entry-for-every-food, holds-until-the-next]
columns:
  analyte: Name
  commodity: Product_name
  commodity_code: Product_code
  limit: MRL
  valid_from: ApplicationDate
  source: directive
  footnote: MRL_ft
  published: Creation_Date
ignore: [Pest_res_id, entry_force]
