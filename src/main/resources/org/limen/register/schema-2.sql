-- A file of more than one part has an empty content in the table "file", and its parts here.
CREATE TABLE file_part (
    hash     TEXT NOT NULL,
    position INTEGER NOT NULL,
    content  BLOB NOT NULL,
    PRIMARY KEY (hash, position)
);
CREATE TRIGGER file_part_is_kept BEFORE DELETE ON file_part BEGIN SELECT RAISE(ABORT, 'append-only'); END;
CREATE TRIGGER file_part_is_fixed BEFORE UPDATE ON file_part BEGIN SELECT RAISE(ABORT, 'append-only'); END;

CREATE INDEX record_by_kind ON record (kind, id);
CREATE INDEX item_by_sample ON item (lower(sample));
CREATE INDEX item_by_lot ON item (lower(lot));
