package kessler.cli.offline;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.ObjectType;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.SetAside;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A catalogue as the command prints it.
 *
 * @param hash that of the catalogue as it is read, whatever the date of the objects shown
 * @param withoutMass the ids of the objects that have no mass, if any has one or a table of objects is given
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
record CatalogueView(
        String format,
        String hash,
        int count,
        List<String> notes,
        List<SetAside> setAside,
        @Nullable List<Integer> withoutMass,
        List<ObjectView> objects) {

    @JsonInclude(JsonInclude.Include.NON_NULL)
    record ObjectView(
            int id,
            String name,
            double epochMjd2000,
            String epochUtc,
            double semiMajorAxisM,
            double eccentricity,
            double inclinationRad,
            double nodeRad,
            double pericentreArgumentRad,
            double meanAnomalyRad,
            double altitudeKm,
            double inclinationDeg,
            double nodeRateDegPerDay,
            @Nullable Double massKg,
            @Nullable Double areaM2,
            @Nullable Double valueMeur,
            @Nullable Double stayDays,
            @Nullable Double assumedMassKg,
            @Nullable Double assumedAreaM2,
            @Nullable Double casualtyRisk,
            @Nullable String type,
            @Nullable String status,
            @Nullable String owner,
            @Nullable String designator) {
        static ObjectView of(Debris debris, double nodeRateRadPerS) {
            DebrisProperties properties = debris.properties();
            Elements elements = debris.elements();
            return new ObjectView(
                    debris.id(),
                    debris.name(),
                    elements.epochMjd2000(),
                    Epochs.toUtc(elements.epochMjd2000()),
                    elements.semiMajorAxisM(),
                    elements.eccentricity(),
                    elements.inclinationRad(),
                    elements.nodeRad(),
                    elements.pericentreArgumentRad(),
                    elements.meanAnomalyRad(),
                    (elements.semiMajorAxisM() - Earth.RADIUS_M) / 1000,
                    Math.toDegrees(elements.inclinationRad()),
                    Math.toDegrees(nodeRateRadPerS) * Earth.DAY_S,
                    orNull(properties.massKg()),
                    orNull(properties.areaM2()),
                    orNull(properties.valueMeur()),
                    orNull(properties.stayDays()),
                    orNull(properties.assumedMassKg()),
                    orNull(properties.assumedAreaM2()),
                    orNull(properties.casualtyRisk()),
                    debris.type() == ObjectType.UNKNOWN ? null : Text.word(debris.type()),
                    properties.get(DebrisProperties.Trait.STATUS).orElse(null),
                    properties.owner().orElse(null),
                    properties.designator().orElse(null));
        }

        private static @Nullable Double orNull(OptionalDouble value) {
            return value.isPresent() ? value.getAsDouble() : null;
        }
    }

    static CatalogueView of(CatalogueReading reading, boolean joined) {
        return of(
                reading, reading.catalogue().hash(), debris -> debris.elements().nodeRateRadPerS(), joined);
    }

    static CatalogueView of(Prediction prediction, boolean joined) {
        return of(prediction.reading(), prediction.hash(), prediction::nodeRateRadPerS, joined);
    }

    private static CatalogueView of(
            CatalogueReading reading, String hash, ToDoubleFunction<Debris> nodeRateRadPerS, boolean joined) {
        List<ObjectView> objects = reading.catalogue().debris().stream()
                .map(debris -> ObjectView.of(debris, nodeRateRadPerS.applyAsDouble(debris)))
                .toList();
        List<Integer> withoutMass = objects.stream()
                .filter(object -> object.massKg() == null)
                .map(ObjectView::id)
                .toList();
        return new CatalogueView(
                reading.format().label(),
                hash,
                objects.size(),
                reading.notes(),
                reading.setAside(),
                joined || withoutMass.size() < objects.size() ? withoutMass : null,
                objects);
    }
}
