CREATE TABLE contest (
    id                     TEXT             PRIMARY KEY,
    name                   TEXT             NOT NULL,
    catalogue              TEXT             NOT NULL,
    opens_at_ms            BIGINT           NOT NULL,
    closes_at_ms           BIGINT           NOT NULL,
    opening_base_cost_meur DOUBLE PRECISION NOT NULL,
    closing_base_cost_meur DOUBLE PRECISION NOT NULL,
    debris                 INTEGER          NOT NULL,
    empty_score_meur       DOUBLE PRECISION NOT NULL,
    rules_yaml             TEXT             NOT NULL
);

-- Whatever changes a team's missions updates this row first, and so waits for any other change to end.
-- last_point and best_point are numbers of its rows in score_point.
CREATE TABLE team (
    id           TEXT    PRIMARY KEY,
    contest_id   TEXT    NOT NULL REFERENCES contest (id),
    name         TEXT    NOT NULL,
    name_key     TEXT    NOT NULL,
    token_sha256 TEXT    NOT NULL UNIQUE,
    submissions  INTEGER NOT NULL DEFAULT 0,
    last_point   INTEGER NOT NULL DEFAULT 0,
    best_point   INTEGER NOT NULL DEFAULT 0,
    UNIQUE (contest_id, name_key)
);

CREATE TABLE submission (
    id             TEXT             PRIMARY KEY,
    team_id        TEXT             NOT NULL REFERENCES team (id),
    number         INTEGER          NOT NULL,
    file           TEXT             NOT NULL,
    received_at_ms BIGINT           NOT NULL,
    base_cost_meur DOUBLE PRECISION NOT NULL,
    replaces       TEXT             NOT NULL,
    status         TEXT             NOT NULL,
    verdict_json   TEXT,
    content        TEXT             NOT NULL,
    UNIQUE (team_id, number)
);
CREATE INDEX submission_by_status ON submission (status, team_id);

CREATE TABLE score_point (
    team_id    TEXT             NOT NULL REFERENCES team (id),
    number     INTEGER          NOT NULL,
    at_ms      BIGINT           NOT NULL,
    score_meur DOUBLE PRECISION NOT NULL,
    missions   INTEGER          NOT NULL,
    removed    INTEGER          NOT NULL,
    PRIMARY KEY (team_id, number)
);
