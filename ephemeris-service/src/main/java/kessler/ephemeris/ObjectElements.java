package kessler.ephemeris;

import java.util.OptionalDouble;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.text.Text;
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
        @Schema(nullable = true) @Nullable Double stayDays,

        @Schema(nullable = true, description = "Worked out by Kessler, where no table gives a mass") @Nullable
        Double assumedMassKg,

        @Schema(nullable = true) @Nullable Double assumedAreaM2,
        @Schema(nullable = true) @Nullable Double casualtyRisk,

        @Schema(enumeration = {"payload", "stage", "fragment", "unknown"})
        String type,

        @Schema(enumeration = {"working", "dead", "unknown"})
        String status,

        @Schema(nullable = true) @Nullable String owner,
        @Schema(nullable = true) @Nullable String designator) {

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
                known(properties.stayDays()),
                known(properties.assumedMassKg()),
                known(properties.assumedAreaM2()),
                known(properties.casualtyRisk()),
                Text.word(debris.type()),
                Text.word(properties.status()),
                properties.owner().orElse(null),
                properties.designator().orElse(null));
    }

    private static @Nullable Double known(OptionalDouble value) {
        return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
    }
}
