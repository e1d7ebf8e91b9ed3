CREATE TABLE catalogue (
    hash          TEXT    PRIMARY KEY,
    name          TEXT    NOT NULL,
    size          INTEGER NOT NULL,
    created_at_ms BIGINT  NOT NULL,
    account_json  TEXT    NOT NULL,
    debris_json   TEXT    NOT NULL
);
