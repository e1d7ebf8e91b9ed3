CREATE TABLE idempotency_key (
    scope          TEXT   NOT NULL,
    client_key     TEXT   NOT NULL,
    request_sha256 TEXT   NOT NULL,
    result         TEXT   NOT NULL,
    created_at_ms  BIGINT NOT NULL,
    PRIMARY KEY (scope, client_key)
);
