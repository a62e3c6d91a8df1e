title: Taiwan, TFDA's pesticide residue limits
table: limits
recognise: [國際普通名稱, 作物類別, 容許量ppm]
law: taiwan
language: zh-Hant
unit: mg/kg
decimalMark: point
traits: [names-every-food-with-a-limit]
columns:
  analyte: 國際普通名稱
  aliases: 普通名稱
  commodity: 作物類別
  limit: 容許量ppm
  # A copy in JSON may have these around its rows.
  published: retrievedAt
  row_count: count
ignore: [備註, schemaVersion, source, sourceUrl, snapshotId, contentSha256, warnings]
# The limits and the table of classes do not always spell a name alike.
sameAs:
  十字花科包葉菜類: 十字花科包葉菜
  十字花科蔬菜(包葉菜類): 十字花科包葉菜
  十字花科小葉菜類: 十字花科小葉菜
  十字花科蔬菜(小葉菜類): 十字花科小葉菜
  豇豆(乾): 豇豆(乾燥)
  豌豆(包括莢豌豆及甜豌豆): 豌豆
  豌豆(鮮): 豌豆
  紅棗: 棗
# The catch-alls 其他(蔬果類)* and 其他(穀類)* name classes that the table of classes does not have.
# Oranges, 柳橙, are not in it either; an entry 柑桔(柳橙除外) shows that they are 柑桔.
groups:
  蔬果類:
    [包葉菜類, 小葉菜類, 根莖菜類, 蕈菜類, 果菜類, 瓜菜類, 豆菜類, 芽菜類, 瓜果類, 大漿果類, 小漿果類, 核果類, 梨果類, 柑桔類]
  穀類: [米類, 麥類, 雜糧類]
  柑桔: [柳橙]
  食用花卉: [玫瑰(鮮), 菊花(鮮), 蓮花(鮮), 茉莉花(鮮), 野薑花(鮮)]
# What the files leave open. An entry for such a group is a doubt, and never a match.
possibleGroups:
  蔬果類: [甘蔗類, 堅果類, 香辛植物及其他草木本植物]
  穀類: [乾豆類, 堅果類]
  茶類: [香辛植物及其他草木本植物]
  香辛植物: [香辛植物(種子), 香辛植物(果實), 香辛植物(根莖)]
  莓: [草莓, 木莓, 蔓越莓, 藍莓, 桑椹, 穗醋栗, 醋栗, 山桑, 接骨木莓, 露珠莓]
