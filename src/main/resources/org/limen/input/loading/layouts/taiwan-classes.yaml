title: Taiwan, TFDA's classes of crops
table: groups
recognise: [類別, 農作物類農產品]
language: zh-Hant
columns:
  parent: 類別
  members: 農作物類農產品
  row_count: count
ignore: [schemaVersion, source, sourceUrl, retrievedAt, snapshotId, contentSha256, warnings]
