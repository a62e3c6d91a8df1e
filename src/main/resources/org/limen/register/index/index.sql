-- One consignment's results in one run. A state is a position in ConsignmentState.
CREATE TABLE submission (
    id            BIGINT NOT NULL PRIMARY KEY,
    consignment   BIGINT NOT NULL,
    run           BIGINT NOT NULL,
    subject       TEXT NOT NULL,
    date          TEXT NOT NULL,
    recorded_at   TEXT NOT NULL,
    recorded_by   TEXT NOT NULL,
    owner         TEXT NOT NULL,
    purpose       TEXT NOT NULL,
    name          TEXT NOT NULL,
    commodity     TEXT NOT NULL,
    exporter      TEXT NOT NULL,
    origin        TEXT NOT NULL,
    quantity      TEXT NOT NULL,
    pack          TEXT NOT NULL,
    market        TEXT NOT NULL,
    action        TEXT NOT NULL,
    clearance     TEXT NOT NULL,
    results       TEXT NOT NULL,
    analytes      TEXT NOT NULL,
    grounds       TEXT NOT NULL,
    superseded_by BIGINT NOT NULL,
    state         INTEGER NOT NULL
);
CREATE INDEX submission_by_run ON submission (run, subject);
CREATE INDEX submission_by_consignment ON submission (consignment);
CREATE INDEX submission_by_state ON submission (state, id DESC, date);
CREATE INDEX submission_by_correction ON submission (superseded_by) WHERE superseded_by <> 0;

-- What a submission is found by. The state is repeated, so that a page of matches comes from the index in order.
-- "stopped" is 1 if the rules did not clear the submission; for an analyte, if they did not clear a result of it.
CREATE TABLE term (
    submission BIGINT NOT NULL,
    facet      TEXT NOT NULL,
    folded     TEXT NOT NULL,
    label      TEXT NOT NULL,
    stopped    INTEGER NOT NULL,
    state      INTEGER NOT NULL,
    PRIMARY KEY (submission, facet, folded)
);
CREATE INDEX term_by_value ON term (facet, folded, state, submission DESC);

-- How many current submissions have each term, and how many of those were stopped: among all of them, where the scope is
-- empty, and among those of one action, commodity or origin, as in origin:peru. Each is counted for its month, as in 2027-03,
-- and for all time, where the month is empty.
CREATE TABLE tally (
    facet   TEXT NOT NULL,
    scope   TEXT NOT NULL,
    month   TEXT NOT NULL,
    folded  TEXT NOT NULL,
    label   TEXT NOT NULL,
    total   BIGINT NOT NULL,
    stopped BIGINT NOT NULL,
    PRIMARY KEY (facet, scope, month, folded)
);

CREATE TABLE step (
    record      BIGINT NOT NULL PRIMARY KEY,
    submission  BIGINT NOT NULL,
    kind        TEXT NOT NULL,
    subject     TEXT NOT NULL,
    recorded_at TEXT NOT NULL,
    recorded_by TEXT NOT NULL,
    text        TEXT NOT NULL,
    title       TEXT NOT NULL,
    target      BIGINT NOT NULL
);
CREATE INDEX step_by_submission ON step (submission);

CREATE TABLE document (
    record BIGINT NOT NULL PRIMARY KEY,
    series TEXT NOT NULL,
    serial BIGINT NOT NULL,
    number TEXT NOT NULL,
    token  TEXT NOT NULL
);
CREATE INDEX document_by_serial ON document (series, serial);
CREATE INDEX document_by_number ON document (number);
CREATE INDEX document_by_token ON document (token);

-- Each file of a document, such as es,en.pdf, with the record that holds it.
CREATE TABLE rendition (
    document BIGINT NOT NULL,
    name     TEXT NOT NULL,
    record   BIGINT NOT NULL,
    hash     TEXT NOT NULL,
    PRIMARY KEY (document, name)
);
CREATE INDEX rendition_by_hash ON rendition (hash);

-- What IndexTables made it with.
CREATE TABLE index_version (version TEXT NOT NULL);
