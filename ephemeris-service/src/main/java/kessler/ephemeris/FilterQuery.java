package kessler.ephemeris;

import jakarta.ws.rs.QueryParam;
import java.util.List;
import java.util.function.UnaryOperator;
import kessler.orbits.catalogue.CatalogueFilter;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.PropertyFilter;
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
        String excludeIds,

        @QueryParam("minMassKg") @Nullable Double minMassKg,
        @QueryParam("maxMassKg") @Nullable Double maxMassKg,

        @QueryParam("type")
        @Parameter(description = "Any of payload, stage, fragment and unknown, with commas between")
        @Nullable
        String type,

        @QueryParam("owner") @Parameter(description = "Owners as the tables write them, with commas between") @Nullable
        String owner,

        @QueryParam("status")
        @Parameter(description = "Any of working, dead and unknown, with commas between")
        @Nullable
        String status) {

    /** The filter, whose faults are refused before any file is read. */
    UnaryOperator<CatalogueReading> filter() {
        CatalogueFilter orbits = onOrbits();
        PropertyFilter properties = new PropertyFilter(minMassKg, maxMassKg, given(type), given(owner), given(status));
        return reading -> orbits.apply(reading, properties);
    }

    private static List<String> given(@Nullable String words) {
        return words == null ? List.of() : List.of(words);
    }

    private CatalogueFilter onOrbits() {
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
