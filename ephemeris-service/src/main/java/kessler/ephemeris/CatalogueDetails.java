package kessler.ephemeris;

import java.time.Instant;
import java.util.List;
import kessler.orbits.catalogue.SetAside;

/** A stored catalogue, and what came of reading its file. */
record CatalogueDetails(
        String hash,
        String name,
        int size,
        Instant createdAt,
        String format,
        List<SetAside> setAside,
        List<String> notes) {}
