-- The report of a plan's latest stress test.
CREATE TABLE plan_stress (
    plan_id TEXT PRIMARY KEY REFERENCES plan (id) ON DELETE CASCADE,
    report_json TEXT NOT NULL
);
