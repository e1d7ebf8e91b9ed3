package kessler.orbits.catalogue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.InputException;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Chooses objects of a catalogue. Limits are inclusive, and null sets none. Altitude is the semi-major axis less the
 * Earth's equatorial radius.
 *
 * @param name keep only objects whose name holds this text, in any case
 * @param excludeName set aside objects whose name holds this text, in any case
 * @param ids keep only these objects; empty keeps all
 */
public record CatalogueFilter(
        @Nullable Double minAltitudeKm,
        @Nullable Double maxAltitudeKm,
        @Nullable Double minInclinationDeg,
        @Nullable Double maxInclinationDeg,
        @Nullable Double minEccentricity,
        @Nullable Double maxEccentricity,
        @Nullable String name,
        @Nullable String excludeName,
        @Nullable Set<Integer> ids,
        @Nullable Set<Integer> excludeIds) {

    /** Keeps every object. */
    public static final CatalogueFilter NONE =
            new CatalogueFilter(null, null, null, null, null, null, null, null, null, null);

    public CatalogueFilter {
        ids = ids == null ? Set.of() : Set.copyOf(ids);
        excludeIds = excludeIds == null ? Set.of() : Set.copyOf(excludeIds);
    }

    /** The reading with the objects that fail the filter set aside, or an {@link InputException} if none is left. */
    public CatalogueReading apply(CatalogueReading reading) {
        return apply(reading, PropertyFilter.NONE);
    }

    /** The same, for objects that must also pass a filter on their properties. */
    public CatalogueReading apply(CatalogueReading reading, PropertyFilter properties) {
        Range altitude = new Range("altitude", " km", minAltitudeKm, maxAltitudeKm);
        Range inclination = new Range("inclination", " deg", minInclinationDeg, maxInclinationDeg);
        Range eccentricity = new Range("eccentricity", "", minEccentricity, maxEccentricity);
        requireIdsIn(reading);
        List<Debris> kept = new ArrayList<>();
        List<SetAside> setAside = new ArrayList<>(reading.setAside());
        for (Debris debris : reading.catalogue().debris()) {
            Elements elements = debris.elements();
            reasonInId(debris.id())
                    .or(() -> reasonInName(debris.name()))
                    .or(() -> altitude.reasonAgainst((elements.semiMajorAxisM() - Earth.RADIUS_M) / 1000))
                    .or(() -> inclination.reasonAgainst(Math.toDegrees(elements.inclinationRad())))
                    .or(() -> eccentricity.reasonAgainst(elements.eccentricity()))
                    .or(() -> properties.reasonAgainst(debris))
                    .ifPresentOrElse(
                            reason -> setAside.add(new SetAside(debris.id(), debris.name(), reason)),
                            () -> kept.add(debris));
        }
        if (kept.isEmpty()) {
            // An object that was asked for by id may have been set aside by the reader, which is then the cause.
            new TreeSet<>(ids == null ? Set.of() : ids).forEach(reading::get);
            SetAside last = setAside.get(setAside.size() - 1);
            throw new InputException("the filters set aside all "
                    + reading.catalogue().size() + " objects (debris " + last.id() + ": " + last.reason()
                    + "). Widen them");
        }
        return new CatalogueReading(reading.catalogue().withOnly(kept), reading.format(), setAside, reading.notes());
    }

    private void requireIdsIn(CatalogueReading reading) {
        Set<Integer> unknown = new TreeSet<>(ids == null ? Set.of() : ids);
        reading.catalogue().debris().forEach(debris -> unknown.remove(debris.id()));
        reading.setAside().forEach(object -> unknown.remove(object.id()));
        if (!unknown.isEmpty()) {
            throw new InputException("the filter asks for debris "
                    + unknown.iterator().next() + ", which is not in the catalogue. Check the id");
        }
    }

    private Optional<String> reasonInId(int id) {
        if (excludeIds != null && excludeIds.contains(id)) {
            return Optional.of("its id is excluded");
        }
        boolean asked = ids == null || ids.isEmpty() || ids.contains(id);
        return asked ? Optional.empty() : Optional.of("its id is not one of those asked for");
    }

    private Optional<String> reasonInName(String objectName) {
        if (name != null && !holds(objectName, name)) {
            return Optional.of("its name does not hold " + Text.quote(name));
        }
        if (excludeName != null && !excludeName.isEmpty() && holds(objectName, excludeName)) {
            return Optional.of("its name holds " + Text.quote(excludeName));
        }
        return Optional.empty();
    }

    private static boolean holds(String objectName, String part) {
        return objectName.toLowerCase(Locale.ROOT).contains(part.toLowerCase(Locale.ROOT));
    }
}
