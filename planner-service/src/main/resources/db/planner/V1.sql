-- One row, which every submission updates first. That numbers the plans and makes the queue's limit exact.
CREATE TABLE plan_counter (
    last_number BIGINT NOT NULL
);
INSERT INTO plan_counter VALUES (0);

-- The small part of a plan, which clients poll. The columns named *_json are in the layout of format_version.
CREATE TABLE plan (
    id TEXT PRIMARY KEY,
    number BIGINT NOT NULL UNIQUE,
    format_version INTEGER NOT NULL,
    spec_json TEXT NOT NULL,
    progress_json TEXT NOT NULL,
    state TEXT NOT NULL,
    created_ms BIGINT NOT NULL,
    started_ms BIGINT,
    stop_now INTEGER NOT NULL DEFAULT 0,
    ended_ms BIGINT,
    error TEXT,
    -- Each claim raises attempt. A write that names an older attempt changes nothing.
    attempt INTEGER NOT NULL DEFAULT 0,
    lease_until_ms BIGINT NOT NULL DEFAULT 0,
    best_cost_meur DOUBLE PRECISION,
    best_launches INTEGER,
    best_removed INTEGER
);
CREATE INDEX plan_by_state ON plan (state, number);

CREATE TABLE plan_input (
    plan_id TEXT PRIMARY KEY REFERENCES plan (id),
    rules TEXT NOT NULL,
    start_from_json TEXT NOT NULL
);

CREATE TABLE plan_checkpoint (
    plan_id TEXT PRIMARY KEY REFERENCES plan (id),
    checkpoint_json TEXT NOT NULL
);

CREATE TABLE plan_best (
    plan_id TEXT PRIMARY KEY REFERENCES plan (id),
    campaign_json TEXT NOT NULL,
    missions_json TEXT NOT NULL
);

CREATE TABLE plan_history (
    plan_id TEXT NOT NULL REFERENCES plan (id),
    elapsed_seconds DOUBLE PRECISION NOT NULL,
    kind TEXT NOT NULL,
    cost_meur DOUBLE PRECISION NOT NULL,
    launches INTEGER NOT NULL,
    removed INTEGER NOT NULL,
    PRIMARY KEY (plan_id, elapsed_seconds, kind, cost_meur)
);
