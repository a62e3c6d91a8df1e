title: Taiwan, TFDA's pesticides that need no limit
table: limits
recognise: [農藥名稱, 英文名稱]
law: taiwan
columns:
  analyte: 英文名稱
  aliases: 農藥名稱
  published: retrievedAt
  row_count: count
set: { limit: exempt }
# A table with any further column is another one, whose substances are not exempt.
others: []
ignore: [schemaVersion, source, sourceUrl, snapshotId, contentSha256, warnings]
