-- The requests that are about to use or delete a catalogue. A hold whose replica has gone lapses at until_ms.
CREATE TABLE catalogue_hold (
    id TEXT PRIMARY KEY,
    catalogue TEXT NOT NULL,
    purpose TEXT NOT NULL,
    until_ms BIGINT NOT NULL
);
