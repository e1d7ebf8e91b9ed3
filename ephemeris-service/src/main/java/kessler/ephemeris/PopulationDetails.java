package kessler.ephemeris;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * A stored population.
 *
 * @param size its objects that come below 2,000 km
 * @param objectsWithElements those that a plan chooses from, after the filters
 * @param wholeSky whether it gives figures of risk
 * @param sources whom to credit, in sentences
 */
record PopulationDetails(
        String hash,
        String name,
        int size,
        int objectsWithElements,
        @Schema(format = "date-time") String createdAt,
        boolean wholeSky,
        List<String> sources,
        List<String> notes) {}
