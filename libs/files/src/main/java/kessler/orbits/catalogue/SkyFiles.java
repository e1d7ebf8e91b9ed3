package kessler.orbits.catalogue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.input.Archives;
import kessler.orbits.input.InputFiles;
import kessler.orbits.input.InputText;
import kessler.orbits.input.Table;
import kessler.orbits.tables.Field;
import kessler.orbits.tables.ObjectRow;
import kessler.orbits.tables.ObjectRows;
import kessler.orbits.text.Text;

/**
 * The files that tell of the sky, each under the name that messages give it: elements, tables of objects, and a
 * population. Those of a folder are told apart by their content. Not thread-safe.
 */
public final class SkyFiles {
    /** Credits, one on a line. */
    public static final String SOURCES_FILE = "sources.txt";

    private static final int MAX_SOURCES_BYTES = 20_000;
    private static final int OPENING_CHARS = 20_000;
    private static final Pattern ELEMENT_KEYS = Pattern.compile("(?i)mean.?motion|tle.?line");
    private static final Pattern WEATHER_KEYS = Pattern.compile("(?i)\\bf10\\.?7|CssiSpaceWeather");
    private static final Pattern NO_DATA =
            Pattern.compile("(?i)\\..*|readme.*|.*\\.(md|html|pdf)|thumbs\\.db|desktop\\.ini");

    /** Tables give 0 for an object that has left the Earth, or whose orbit is withheld. */
    private static final double LEAST_PERIGEE_KM = 80;

    /** Of the tables of one folder, a later kind counts over an earlier. */
    private enum Kind {
        GCAT("Masses and sizes: GCAT, by Jonathan C. McDowell (planet4589.org/space/gcat), under CC BY 4.0."),
        SATCAT("Types, statuses and orbits: CelesTrak's SATCAT, by T. S. Kelso (celestrak.org)."),
        TABLE(""),
        ELEMENTS(""),
        WEATHER("");

        private final String credit;

        Kind(String credit) {
            this.credit = credit;
        }
    }

    private final List<Map.Entry<String, Path>> catalogues = new ArrayList<>();
    private final List<Map.Entry<String, Path>> tables = new ArrayList<>();
    private final List<Map.Entry<String, Path>> populationCatalogues = new ArrayList<>();
    private final List<Map.Entry<String, Path>> orbitTables = new ArrayList<>();
    private final Set<String> credits = new LinkedHashSet<>();
    private final Map<Path, Kind> kinds = new HashMap<>();
    private final Map<Path, ObjectsTable> parsed = new HashMap<>();
    private Optional<Path> weather = Optional.empty();
    private boolean namesPopulation;

    public static List<Map.Entry<String, Path>> named(List<Path> files) {
        return files.stream().map(file -> Map.entry(file.toString(), file)).toList();
    }

    public SkyFiles addFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder + " is not a folder. Make it with: kessler fetch " + folder);
        }
        try (Stream<Path> files = Files.list(folder)) {
            return addUnsorted(named(files.filter(Files::isRegularFile).sorted().toList()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A folder's files. The orbits of its tables stand in for the objects that have no elements. */
    public SkyFiles addUnsorted(List<Map.Entry<String, Path>> files) {
        Map<Kind, List<Map.Entry<String, Path>>> byKind = new EnumMap<>(Kind.class);
        for (Map.Entry<String, Path> file : files) {
            String name = file.getKey().replaceFirst(".*[/\\\\]", "");
            if (name.equals(SOURCES_FILE)) {
                addSources(file.getValue());
            } else if (!NO_DATA.matcher(name).matches()) {
                byKind.computeIfAbsent(kindOf(file), kind -> new ArrayList<>()).add(file);
            }
        }
        byKind.forEach((kind, some) -> {
            if (kind == Kind.ELEMENTS) {
                addCatalogues(some);
            } else if (kind == Kind.WEATHER) {
                weather = Optional.of(some.get(some.size() - 1).getValue());
            } else {
                addTables(some);
                // GCAT's orbits are those of each object's first days.
                orbitTables.addAll(kind == Kind.GCAT ? List.of() : some);
            }
        });
        return this;
    }

    public SkyFiles addCatalogues(List<Map.Entry<String, Path>> files) {
        catalogues.addAll(files);
        return this;
    }

    /** A later one counts over an earlier. */
    public SkyFiles addTables(List<Map.Entry<String, Path>> files) {
        tables.addAll(files);
        return this;
    }

    /** Catalogues, or tables with orbits, that hold all the partners. What such a table says counts least. */
    public SkyFiles addPopulation(List<Map.Entry<String, Path>> files) {
        if (!files.isEmpty()) {
            namesPopulation = true;
            orbitTables.clear();
        }
        files.forEach(file -> (kindOf(file) == Kind.ELEMENTS ? populationCatalogues : orbitTables).add(file));
        tables.addAll(0, namesPopulation ? orbitTables : List.of());
        return this;
    }

    public SkyFiles addSources(Path file) {
        InputText.decode(InputFiles.readWithin(file, MAX_SOURCES_BYTES), SOURCES_FILE)
                .lines()
                .map(line -> Text.printable(line).strip())
                .forEach(credits::add);
        return this;
    }

    public List<Map.Entry<String, Path>> catalogues() {
        return List.copyOf(catalogues);
    }

    public boolean hasTables() {
        return !tables.isEmpty();
    }

    /** Whether there are partners beside the objects of the catalogues. */
    public boolean hasPopulation() {
        return namesPopulation || !orbitTables.isEmpty();
    }

    public Optional<Path> weather() {
        return weather;
    }

    /** Whom to credit, in sentences. */
    public List<String> sources() {
        return Stream.concat(credits.stream(), tables.stream().map(table -> kindOf(table).credit))
                .filter(credit -> !credit.isEmpty())
                .distinct()
                .toList();
    }

    /** The reading with the tables joined to it. */
    public CatalogueReading joined(CatalogueReading reading) {
        CatalogueReading joined = reading;
        for (Map.Entry<String, Path> table : tables) {
            joined = parsed(table).joinTo(joined);
        }
        return joined;
    }

    private ObjectsTable parsed(Map.Entry<String, Path> table) {
        return parsed.computeIfAbsent(
                table.getValue(),
                file -> orbitTables.contains(table)
                        ? ObjectsTable.withOrbits(content(table), table.getKey())
                        : ObjectsTable.read(content(table), table.getKey()));
    }

    /**
     * The objects that may be hit. One that has only a table's orbit gets angles of 0, and the others' epoch or today's.
     *
     * @param whole the catalogues' objects before any filter, which count over a population's of the same id
     */
    public Catalogue population(Catalogue whole, ReadOptions options) {
        if (!hasPopulation()) {
            return whole;
        }
        Catalogue listed = populationCatalogues.isEmpty()
                ? Catalogue.of(List.of())
                : CatalogueReader.readNamed(populationCatalogues, options).catalogue();
        double epochMjd2000 = Stream.of(listed, whole)
                .filter(catalogue -> catalogue.size() > 0)
                .mapToDouble(Catalogue::epochMjd2000)
                .findFirst()
                .orElseGet(() -> Epochs.parse(LocalDate.now(ZoneOffset.UTC).toString()));
        Map<Integer, Debris> byId = new HashMap<>();
        orbitTables.forEach(table -> addOrbits(table, epochMjd2000, byId));
        listed.debris().forEach(debris -> byId.put(debris.id(), debris));
        Catalogue known = joined(new CatalogueReading(
                        Catalogue.of(byId.values()), CatalogueFormat.ELEMENT_TABLE, List.of(), List.of()))
                .catalogue();
        known.debris().forEach(debris -> byId.put(debris.id(), debris));
        whole.debris().stream()
                .filter(debris -> !namesPopulation || byId.containsKey(debris.id()))
                .forEach(debris -> byId.put(
                        debris.id(),
                        debris.withProperties(
                                known.properties(debris.id()).withoutTracking().with(debris.properties()))));
        return Catalogue.of(byId.values());
    }

    private void addOrbits(Map.Entry<String, Path> file, double epochMjd2000, Map<Integer, Debris> byId) {
        Set<Field> orbit = EnumSet.of(Field.PERIGEE, Field.APOGEE, Field.INCLINATION);
        for (ObjectRows table : parsed(file).sheets()) {
            if (namesPopulation && !orbit.stream().allMatch(table::has)) {
                throw new InputException(table.source()
                        + " is no population: it has no elements, nor columns for perigee, apogee and inclination");
            }
            for (ObjectRow row : table.rows()) {
                double oneKm = row.perigeeKm().orElse(0);
                double otherKm = row.apogeeKm().orElse(0);
                double inclinationDeg = row.inclinationDeg().orElse(-1);
                if (row.id().isEmpty()
                        || !row.decayDate().isEmpty()
                        || Math.min(oneKm, otherKm) < LEAST_PERIGEE_KM
                        || inclinationDeg < 0) {
                    continue;
                } else if (row.doubt().isPresent() || inclinationDeg > 180) {
                    throw table.refusal(
                            row.line(), row.doubt().orElse("the inclination is over 180°. Check the column"));
                }
                double axisM = Earth.RADIUS_M + 500 * (oneKm + otherKm);
                Elements elements = new Elements(
                        epochMjd2000,
                        axisM,
                        500 * Math.abs(otherKm - oneKm) / axisM,
                        Math.toRadians(inclinationDeg),
                        0,
                        0,
                        0);
                byId.put(row.id().get(), new Debris(row.id().get(), row.name(), elements));
            }
        }
    }

    private Kind kindOf(Map.Entry<String, Path> file) {
        return kinds.computeIfAbsent(file.getValue(), path -> {
            List<String> openings = new ArrayList<>();
            Archives.forEachFile(
                    content(file),
                    Text.printable(file.getKey()),
                    CatalogueReader.MAX_BYTES,
                    (name, bytes) -> openings.add(new InputText(bytes, name).opening(OPENING_CHARS)));
            return kindOf(openings.get(0));
        });
    }

    private static Kind kindOf(String opening) {
        if (ELEMENT_KEYS.matcher(opening).find()
                || TleLines.recognises(opening)
                || ElementTable.namesElements(Table.opening(opening))) {
            return Kind.ELEMENTS;
        } else if (WEATHER_KEYS.matcher(opening).find()) {
            return Kind.WEATHER;
        }
        return opening.contains("JCAT") ? Kind.GCAT : opening.contains("OPS_STATUS_CODE") ? Kind.SATCAT : Kind.TABLE;
    }

    private static byte[] content(Map.Entry<String, Path> file) {
        InputFiles.requireSize(file.getKey(), file.getValue().toFile().length(), CatalogueReader.MAX_BYTES);
        return InputFiles.read(file.getValue(), CatalogueReader.MAX_BYTES);
    }
}
