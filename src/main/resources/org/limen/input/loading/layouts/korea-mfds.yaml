title: Korea, MFDS's pesticide residue limits
table: limits
recognise: [농약명(영어), 식품명, 잔류허용기준(mg/kg)]
law: korea
language: ko
decimalMark: point
traits: [names-every-food-with-a-limit]
columns:
  analyte: 농약명(영어)
  commodity: 식품명
  limit: 잔류허용기준(mg/kg)
# The vocabulary has the Korean names, which a copy may have put beside the wrong substance.
# The last two columns repeat the limit without its marks, and the marks without the limit.
ignore: [농약명(한글), max_residue_limit, condition_code]
