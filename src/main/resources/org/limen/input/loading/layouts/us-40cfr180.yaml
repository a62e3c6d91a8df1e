title: United States, the tolerances of 40 CFR 180
table: limits
recognise: [section_heading, commodity, ppm]
law: us
language: en
unit: ppm
decimalMark: point
dateOrder: mdy
traits: [names-every-food-with-a-limit, several-entries-for-a-food]
columns:
  analyte: section_heading
  commodity: commodity
  limit: ppm
  valid_to: expiration_note
  source: section
within:
  analyte: '^§\s*[\d.]+\s+(.+?)(?:[;:,] [Tt]olerances? .*|\.)?$'
  # A number at the end is a footnote's, unless it is a group's.
  commodity: '^(.+?)(?<![Gg]roup)(?:,? \d\b)*$'
  valid_to: '^(.*?)\.?$'
codes:
  valid_to: { None: "", none: "", N/A: "" }
when:
  - { column: row_type, is: definition, set: { no_entry: it defines a term } }
