CREATE TABLE file (
    hash    TEXT NOT NULL PRIMARY KEY,
    content BLOB NOT NULL
);

CREATE TABLE record (
    id             INTEGER PRIMARY KEY,
    kind           TEXT NOT NULL,
    recorded_at    TEXT NOT NULL,
    recorded_by    TEXT NOT NULL,
    engine         TEXT NOT NULL,
    policy         TEXT NOT NULL,
    subject        TEXT NOT NULL,
    run            INTEGER NOT NULL,
    supersedes     INTEGER NOT NULL,
    reason         TEXT NOT NULL,
    request_key    TEXT NOT NULL,
    request_digest TEXT NOT NULL,
    job            TEXT NOT NULL,
    files          TEXT NOT NULL,
    pack           TEXT NOT NULL,
    content        TEXT NOT NULL,
    previous       TEXT NOT NULL,
    hash           TEXT NOT NULL
);
CREATE UNIQUE INDEX record_by_request ON record (request_key) WHERE request_key <> '';
CREATE UNIQUE INDEX record_by_superseded ON record (supersedes) WHERE supersedes <> 0;

CREATE TABLE item (
    record   INTEGER NOT NULL,
    position INTEGER NOT NULL,
    sample   TEXT NOT NULL,
    lot      TEXT NOT NULL,
    date     TEXT NOT NULL,
    action   TEXT NOT NULL,
    cleared  TEXT NOT NULL,
    PRIMARY KEY (record, position)
) WITHOUT ROWID;

CREATE TRIGGER file_is_kept BEFORE DELETE ON file BEGIN SELECT RAISE(ABORT, 'append-only'); END;
CREATE TRIGGER file_is_fixed BEFORE UPDATE ON file BEGIN SELECT RAISE(ABORT, 'append-only'); END;
CREATE TRIGGER record_is_kept BEFORE DELETE ON record BEGIN SELECT RAISE(ABORT, 'append-only'); END;
CREATE TRIGGER record_is_fixed BEFORE UPDATE ON record BEGIN SELECT RAISE(ABORT, 'append-only'); END;
CREATE TRIGGER item_is_kept BEFORE DELETE ON item BEGIN SELECT RAISE(ABORT, 'append-only'); END;
CREATE TRIGGER item_is_fixed BEFORE UPDATE ON item BEGIN SELECT RAISE(ABORT, 'append-only'); END;
