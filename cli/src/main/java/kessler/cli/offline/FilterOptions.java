package kessler.cli.offline;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import kessler.orbits.catalogue.CatalogueFilter;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.PropertyFilter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose objects of a catalogue. */
final class FilterOptions {
    @Option(names = "--min-altitude", paramLabel = "KM", description = "Set aside objects of lower mean altitude.")
    private @Nullable Double minAltitudeKm;

    @Option(names = "--max-altitude", paramLabel = "KM", description = "Set aside objects of higher mean altitude.")
    private @Nullable Double maxAltitudeKm;

    @Option(names = "--min-inclination", paramLabel = "DEG", description = "Set aside less inclined objects.")
    private @Nullable Double minInclinationDeg;

    @Option(names = "--max-inclination", paramLabel = "DEG", description = "Set aside more inclined objects.")
    private @Nullable Double maxInclinationDeg;

    @Option(names = "--min-eccentricity", paramLabel = "E", description = "Set aside less eccentric objects.")
    private @Nullable Double minEccentricity;

    @Option(names = "--max-eccentricity", paramLabel = "E", description = "Set aside more eccentric objects.")
    private @Nullable Double maxEccentricity;

    @Option(names = "--name", paramLabel = "TEXT", description = "Keep only objects whose name holds this text.")
    private @Nullable String name;

    @Option(names = "--exclude-name", paramLabel = "TEXT", description = "Set aside objects whose name holds this.")
    private @Nullable String excludeName;

    @Option(
            names = "--ids",
            paramLabel = "ID",
            split = ",",
            converter = IdConverter.class,
            description = "Keep only these objects.")
    private @Nullable Set<Integer> ids;

    @Option(
            names = "--exclude-ids",
            paramLabel = "ID",
            split = ",",
            converter = IdConverter.class,
            description = "Set aside these objects.")
    private @Nullable Set<Integer> excludeIds;

    @Option(
            names = "--min-mass",
            paramLabel = "KG",
            description = "Set aside lighter objects, and those of unknown mass.")
    private @Nullable Double minMassKg;

    @Option(
            names = "--max-mass",
            paramLabel = "KG",
            description = "Set aside heavier objects, and those of unknown mass.")
    private @Nullable Double maxMassKg;

    @Option(names = "--type", paramLabel = "TYPES", description = "Keep only these: payload, stage, fragment, unknown.")
    private List<String> types = new ArrayList<>();

    @Option(names = "--owner", paramLabel = "OWNERS", description = "Keep only these owners' objects, such as CIS,PRC.")
    private List<String> owners = new ArrayList<>();

    @Option(names = "--status", paramLabel = "STATUSES", description = "Keep only these: working, dead, unknown.")
    private List<String> statuses = new ArrayList<>();

    CatalogueReading apply(CatalogueReading reading) {
        return filter().apply(reading, new PropertyFilter(minMassKg, maxMassKg, types, owners, statuses));
    }

    private CatalogueFilter filter() {
        return new CatalogueFilter(
                minAltitudeKm,
                maxAltitudeKm,
                minInclinationDeg,
                maxInclinationDeg,
                minEccentricity,
                maxEccentricity,
                name,
                excludeName,
                ids,
                excludeIds);
    }
}
