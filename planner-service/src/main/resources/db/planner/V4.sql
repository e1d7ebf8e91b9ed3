-- The plans that belong to a sweep, each with its value of the rule that the sweep varies.
CREATE TABLE plan_sweep (
    plan_id TEXT PRIMARY KEY REFERENCES plan (id) ON DELETE CASCADE,
    sweep_id TEXT NOT NULL,
    name_json TEXT NOT NULL,
    rule_key TEXT NOT NULL,
    rule_value TEXT NOT NULL
);
CREATE INDEX plan_sweep_by_sweep ON plan_sweep (sweep_id);
