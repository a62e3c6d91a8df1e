title: China, GB 2763
table: limits
recognise: [农药, parent_category, food, value_raw, unit]
law: china
language: zh-Hans
decimalMark: point
traits: [names-every-food-with-a-limit]
columns:
  analyte: 农药
  heading: parent_category
  commodity: food
  limit: value_raw
  unit: unit
ignore: [year, limit_value, limit_qualifier, is_temporary, section_number, source_page, source_y]
# A pulse is dry among the cereals, and fresh among the vegetables.
sameAs:
  谷物 / 豌豆: 干豌豆
  蔬菜 / 豌豆: 青豌豆
  谷物 / 蚕豆: 干蚕豆
  蔬菜 / 蚕豆: 鲜蚕豆
  谷物 / 豇豆: 干豇豆
  蔬菜 / 豇豆: 长豇豆
  谷物 / 菜豆: 干菜豆
  谷物 / 利马豆: 干利马豆
