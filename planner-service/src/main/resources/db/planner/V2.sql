-- The heap that the plan's search needs, by which a replica takes it up. Plans stored without it count as small.
ALTER TABLE plan ADD COLUMN memory_bytes BIGINT NOT NULL DEFAULT 0;
