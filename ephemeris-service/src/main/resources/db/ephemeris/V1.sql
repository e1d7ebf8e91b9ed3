-- objects_csv is an element table with names, which reads back to the same hash.
CREATE TABLE catalogue (
    hash           TEXT    PRIMARY KEY,
    format_version INTEGER NOT NULL,
    name           TEXT    NOT NULL,
    size           INTEGER NOT NULL,
    created_at_ms  BIGINT  NOT NULL,
    objects_csv    TEXT    NOT NULL
);
