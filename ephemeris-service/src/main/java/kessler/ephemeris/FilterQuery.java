package kessler.ephemeris;

import jakarta.ws.rs.QueryParam;
import kessler.orbits.catalogue.CatalogueFilter;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The filters of an upload. */
public record FilterQuery(
        @QueryParam("minAltitudeKm") @Nullable Double minAltitudeKm,
        @QueryParam("maxAltitudeKm") @Nullable Double maxAltitudeKm,
        @QueryParam("minInclinationDeg") @Nullable Double minInclinationDeg,
        @QueryParam("maxInclinationDeg") @Nullable Double maxInclinationDeg,
        @QueryParam("minEccentricity") @Nullable Double minEccentricity,
        @QueryParam("maxEccentricity") @Nullable Double maxEccentricity,
        @QueryParam("nameContains") @Nullable String nameContains,
        @QueryParam("nameExcludes") @Nullable String nameExcludes,

        @QueryParam("ids") @Parameter(description = DebrisIds.FORM) @Nullable
        String ids,

        @QueryParam("excludeIds") @Parameter(description = DebrisIds.FORM) @Nullable
        String excludeIds) {

    CatalogueFilter filter() {
        return new CatalogueFilter(
                minAltitudeKm,
                maxAltitudeKm,
                minInclinationDeg,
                maxInclinationDeg,
                minEccentricity,
                maxEccentricity,
                nameContains,
                nameExcludes,
                DebrisIds.parse("ids", ids),
                DebrisIds.parse("excludeIds", excludeIds));
    }
}
