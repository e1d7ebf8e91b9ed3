-- The risks of a plan's candidates, and the hash of the partners that they were worked out from. Null in other catalogues.
ALTER TABLE catalogue ADD COLUMN risk_json TEXT;
ALTER TABLE catalogue ADD COLUMN partners_hash TEXT;

-- The targets are null where they are the partners.
CREATE TABLE population (
    hash          TEXT   PRIMARY KEY,
    partners_hash TEXT   NOT NULL,
    created_at_ms BIGINT NOT NULL,
    details_json  TEXT   NOT NULL,
    partners_csv  TEXT   NOT NULL,
    targets_csv   TEXT
);
