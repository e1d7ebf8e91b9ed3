package kessler.ephemeris;

import java.util.OptionalDouble;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/** An object's elements at an epoch, the rates at which they drift, and what the objects table says of it. */
record ObjectElements(
        int id,
        String name,
        double epochMjd2000,
        double semiMajorAxisM,
        double eccentricity,
        double inclinationRad,
        double nodeRad,
        double pericentreArgumentRad,
        double meanAnomalyRad,
        double nodeRateRadPerS,
        double pericentreRateRadPerS,
        double meanMotionRadPerS,
        @Schema(nullable = true) @Nullable Double massKg,
        @Schema(nullable = true) @Nullable Double areaM2,
        @Schema(nullable = true) @Nullable Double valueMeur,
        @Schema(nullable = true) @Nullable Double stayDays) {

    static ObjectElements of(Debris debris, DebrisProperties properties, Elements elements, double nodeRateRadPerS) {
        return new ObjectElements(
                debris.id(),
                debris.name(),
                elements.epochMjd2000(),
                elements.semiMajorAxisM(),
                elements.eccentricity(),
                elements.inclinationRad(),
                elements.nodeRad(),
                elements.pericentreArgumentRad(),
                elements.meanAnomalyRad(),
                nodeRateRadPerS,
                elements.pericentreRateRadPerS(),
                elements.meanMotionRadPerS(),
                known(properties.massKg()),
                known(properties.areaM2()),
                known(properties.valueMeur()),
                known(properties.stayDays()));
    }

    private static @Nullable Double known(OptionalDouble value) {
        return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
    }
}
