-- The objects' masses, areas and the like, by id. Null in a catalogue from before they were kept.
ALTER TABLE catalogue ADD COLUMN properties_json TEXT;
