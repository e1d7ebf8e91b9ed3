package kessler.cli.offline;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarMonth;
import kessler.orbits.catalogue.CatalogueFormat;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.SkyFiles;
import kessler.orbits.catalogue.SpaceWeatherFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how a catalogue's files are read, what is joined to them, and which objects are kept. */
final class CatalogueOptions {
    /** Density is interpolated between months, and a plan may be tried somewhat earlier than it is made. */
    private static final int SPARE_MONTHS = 12;

    @Option(
            names = "--objects",
            paramLabel = "TABLE",
            description =
                    "The objects' masses, areas, values, stays, types, statuses or owners: your own table, SATCAT,"
                            + " GCAT, DISCOS or UCS. May be repeated: a later one counts over an earlier.")
    private List<Path> objectsFiles = new ArrayList<>();

    @Option(
            names = "--space-weather",
            paramLabel = "TABLE",
            description = "CelesTrak's space weather, as CSV or CSSI text. solar_activity acts on its forecasts.")
    private @Nullable Path weatherFile;

    @Option(names = "--epoch", paramLabel = "DATE", description = "The epoch of a table of elements that gives none.")
    private @Nullable String epoch;

    @Option(names = "--skip-bad", description = "Set damaged records of a catalogue aside, and go on.")
    private boolean skipBad;

    @Mixin
    private final FilterOptions filters = new FilterOptions();

    /** The objects of these files, or of the built-in catalogue, before the filters. */
    CatalogueReading read(List<Path> files) {
        return files.isEmpty()
                ? new CatalogueReading(CatalogueGenerator.builtIn(), CatalogueFormat.GENERATED, List.of(), List.of())
                : CatalogueReader.read(files, readOptions());
    }

    ReadOptions readOptions() {
        ReadOptions options = skipBad ? ReadOptions.DEFAULT.skippingBad() : ReadOptions.DEFAULT;
        return epoch == null ? options : options.withEpoch(LegCommand.epoch("--epoch", epoch));
    }

    CatalogueReading filtered(CatalogueReading whole) {
        return filters.apply(whole);
    }

    /** The filtered reading with these objects of the whole one put back. */
    static CatalogueReading restored(CatalogueReading filtered, CatalogueReading whole, Set<Integer> ids) {
        List<Debris> kept = new ArrayList<>(filtered.catalogue().debris());
        ids.forEach(id -> kept.add(whole.get(id)));
        return new CatalogueReading(
                whole.catalogue().withOnly(kept),
                filtered.format(),
                filtered.setAside().stream()
                        .filter(object -> !ids.contains(object.id()))
                        .toList(),
                filtered.notes());
    }

    /** The reading with the tables of objects joined to it, in their order. */
    CatalogueReading joined(CatalogueReading reading) {
        return addedTo(new SkyFiles()).joined(reading);
    }

    /** The files with these tables too. Their space weather serves unless the options name another. */
    SkyFiles addedTo(SkyFiles sky) {
        weatherFile = weatherFile == null ? sky.weather().orElse(null) : weatherFile;
        return sky.addTables(SkyFiles.named(objectsFiles));
    }

    boolean hasObjects() {
        return !objectsFiles.isEmpty();
    }

    boolean hasWeather() {
        return weatherFile != null;
    }

    /** The files that these options name. */
    List<Path> files() {
        return Stream.concat(objectsFiles.stream(), Stream.ofNullable(weatherFile))
                .toList();
    }

    /**
     * These dated rules with the table of space weather, if there is one, less the months before anything happens.
     *
     * @param notes takes a sentence on the months that the table lacks
     */
    Rules withWeather(Rules rules, Catalogue catalogue, List<String> notes) {
        if (weatherFile == null) {
            return rules;
        }
        List<SolarMonth> months = SpaceWeatherFile.read(weatherFile, notes::add);
        YearMonth needed = monthOf(catalogue.debris().stream()
                .flatMapToDouble(debris -> DoubleStream.concat(
                        DoubleStream.of(debris.elements().epochMjd2000()),
                        catalogue.properties(debris.id()).get(Quantity.EARLIER_EPOCH_MJD2000).stream()))
                .reduce(rules.windowStartMjd2000(), Math::min));
        YearMonth first = months.get(0).month();
        YearMonth last = months.get(months.size() - 1).month();
        if (first.isAfter(needed) || last.isBefore(monthOf(rules.windowEndMjd2000()))) {
            notes.add(weatherFile + " runs from " + first + " to " + last + ". Other months follow solar_activity.");
        }
        List<SolarMonth> used = months.stream()
                .filter(month -> !month.month().isBefore(needed.minusMonths(SPARE_MONTHS)))
                .toList();
        return rules.toBuilder().set(RuleKey.SPACE_WEATHER, used).build();
    }

    private static YearMonth monthOf(double epochMjd2000) {
        return YearMonth.from(LocalDate.parse(Epochs.toDate(epochMjd2000)));
    }
}
