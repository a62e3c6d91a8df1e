title: Codex, pesticide residues in food
table: limits
recognise: [mrl, mrl_formatted, pesticide, commodity_code, commodity_name]
law: codex
language: en
traits: [names-every-food-with-a-limit, ends-with-a-line-break]
marks:
  E: extraneous residue
  Po: for treatment after harvest
  PoP: for treatment of the raw food after harvest
  T: temporary
  V: for treatment of animals
  F: fat-soluble; milk products have a rule of their own
