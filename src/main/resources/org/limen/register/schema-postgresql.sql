-- The chain as schema-1.sql and schema-2.sql leave it in SQLite.
CREATE TABLE register_format (version INTEGER NOT NULL);

CREATE TABLE file (
    hash    TEXT NOT NULL PRIMARY KEY,
    content BYTEA NOT NULL
);

CREATE TABLE file_part (
    hash     TEXT NOT NULL,
    position INTEGER NOT NULL,
    content  BYTEA NOT NULL,
    PRIMARY KEY (hash, position)
);

CREATE TABLE record (
    id             BIGINT PRIMARY KEY,
    kind           TEXT NOT NULL,
    recorded_at    TEXT NOT NULL,
    recorded_by    TEXT NOT NULL,
    engine         TEXT NOT NULL,
    policy         TEXT NOT NULL,
    subject        TEXT NOT NULL,
    run            BIGINT NOT NULL,
    supersedes     BIGINT NOT NULL,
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
CREATE INDEX record_by_kind ON record (kind, id);

CREATE TABLE item (
    record   BIGINT NOT NULL,
    position INTEGER NOT NULL,
    sample   TEXT NOT NULL,
    lot      TEXT NOT NULL,
    date     TEXT NOT NULL,
    action   TEXT NOT NULL,
    cleared  TEXT NOT NULL,
    PRIMARY KEY (record, position)
);
CREATE INDEX item_by_sample ON item USING hash (lower(sample));

CREATE FUNCTION refuse_change() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE EXCEPTION 'append-only'; END $$;
CREATE TRIGGER file_is_fixed BEFORE UPDATE OR DELETE OR TRUNCATE ON file EXECUTE FUNCTION refuse_change();
CREATE TRIGGER file_part_is_fixed BEFORE UPDATE OR DELETE OR TRUNCATE ON file_part EXECUTE FUNCTION refuse_change();
CREATE TRIGGER record_is_fixed BEFORE UPDATE OR DELETE OR TRUNCATE ON record EXECUTE FUNCTION refuse_change();
CREATE TRIGGER item_is_fixed BEFORE UPDATE OR DELETE OR TRUNCATE ON item EXECUTE FUNCTION refuse_change();
