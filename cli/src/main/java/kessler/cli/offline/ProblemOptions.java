package kessler.cli.offline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.cli.client.BestPlan;
import kessler.cli.shell.Json;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import kessler.orbits.catalogue.CatalogueFormat;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.catalogue.SetAside;
import kessler.orbits.catalogue.SkyFiles;
import kessler.orbits.files.RulesFile;
import kessler.orbits.input.InputFiles;
import kessler.risk.Outlook;
import kessler.risk.Population;
import kessler.risk.Ranking;
import kessler.scenario.Candidates;
import kessler.scenario.Scenario;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/**
 * The options that state a problem: a catalogue, its filters and the rules.
 *
 * <p>A plan saves its problem beside its missions. A command that is given such a folder takes from it whatever the
 * options leave out, and says so.
 */
public final class ProblemOptions {
    private static final String SAVED_CATALOGUE = "catalogue.csv";
    private static final String SAVED_RULES = "rules.yaml";
    private static final int MAX_CAMPAIGN_BYTES = 64_000_000;
    public static final String SAVED_POPULATION = "population.csv";
    private static final int MOST_DAMAGED_SHOWN = 10;

    @Mixin
    private final Output output = new Output();

    @Option(
            names = "--catalogue",
            paramLabel = "FILE",
            description = "TLE, OMM or a table of elements (default: the one saved with a plan, or the built-in one)."
                    + " May be repeated: each object's newest set counts.")
    private List<Path> catalogueFiles = new ArrayList<>();

    @Option(
            names = "--sky",
            paramLabel = "DIR",
            description = "A folder of elements, tables and space weather, from 'kessler fetch' or filled by hand.")
    private @Nullable Path skyFolder;

    @Option(
            names = "--population",
            paramLabel = "FILE",
            description =
                    "What the objects may collide with: a catalogue, or a table with perigee, apogee and inclination, such as a SATCAT (default: all the objects before any filter). May be repeated.")
    private List<Path> populationFiles = new ArrayList<>();

    @Option(
            names = "--rules",
            paramLabel = "RULES",
            description =
                    "chemical, electric, kessler, dry-run or a rules file (default: those saved with a plan; else chemical for real objects, and kessler for invented ones).")
    private @Nullable String rulesName;

    @Mixin
    private final CatalogueOptions options = new CatalogueOptions();

    private @Nullable Problem problem;

    private record Noted(@Nullable List<String> notes) {}

    private @Nullable SkyFiles sky;
    private @Nullable Population population;

    private record Problem(CatalogueReading reading, Rules rules, Rules given, Catalogue whole) {}

    /** What a ranking is of. */
    record Survey(Population population, Catalogue subjects, Outlook outlook) {}

    /** Writes the problem into a plan's folder. */
    public static void save(Path folder, Catalogue catalogue, Rules rules) throws IOException {
        Files.writeString(folder.resolve(SAVED_CATALOGUE), CatalogueWriter.withNames(catalogue));
        saveRules(folder, rules);
    }

    public static void saveRules(Path folder, Rules rules) throws IOException {
        Files.writeString(folder.resolve(SAVED_RULES), RulesFile.commented(rules));
    }

    public Catalogue catalogue() {
        return catalogue(List.of());
    }

    /** The filtered catalogue. The paths are those of mission files or of their folders. */
    public Catalogue catalogue(List<Path> missionPaths) {
        return problem(missionPaths).reading().catalogue();
    }

    /** One object of the catalogue, or a refusal that says why it was set aside. */
    public Debris debris(int id) {
        return problem(List.of()).reading().get(id);
    }

    public String catalogueName(List<Path> missionPaths) {
        List<Path> files = catalogueFiles(missionPaths);
        return skyFolder != null
                ? skyFolder.toString()
                : files.isEmpty()
                        ? "built-in"
                        : files.get(0).getFileName() + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
    }

    public Rules rules() {
        return rules(List.of());
    }

    /** The rules, dated for the catalogue and checked against it. */
    public Rules rules(List<Path> missionPaths) {
        return problem(missionPaths).rules();
    }

    /** The rules with only those ends of the window that the user gave. */
    public Rules undatedRules() {
        Rules.Builder rules = rules().toBuilder();
        Stream.of(RuleKey.WINDOW_START, RuleKey.WINDOW_END)
                .filter(key -> problem(List.of()).given().find(key).isEmpty())
                .forEach(rules::clear);
        return rules.build();
    }

    /** The whole sky, where the files hold it and the rules are for real missions. */
    public Optional<Population> population(List<Path> missionPaths) {
        return rules(missionPaths).isEarth() ? wholeSky(problem(missionPaths).whole(), missionPaths) : Optional.empty();
    }

    /** The filtered catalogue, with its risks if there is a population to work them out from. */
    Catalogue ratedCatalogue(List<Path> missionPaths, boolean withOtherCases) {
        Catalogue catalogue = catalogue(missionPaths);
        Rules rules = rules(missionPaths);
        return population(missionPaths)
                .map(whole ->
                        Candidates.all(catalogue, rules, new Ranking(whole, Candidates.outlook(rules)), withOtherCases))
                .orElse(catalogue);
    }

    /** Without --catalogue, the objects to rank are those of the population, with elements or not. */
    Survey survey() {
        SkyFiles files = sky(List.of());
        if (files.catalogues().isEmpty() && !files.hasPopulation()) {
            throw new InputException("no objects are named. Give --sky DIR, --catalogue FILE or --population FILE");
        }
        CatalogueReading whole = files.catalogues().isEmpty()
                ? readingOf(Catalogue.of(List.of()))
                : files.joined(options.read(catalogueFiles(List.of())));
        Population partners = partners(whole.catalogue(), List.of());
        CatalogueReading listed =
                catalogueFiles.isEmpty() ? readingOf(partners.objects()).withNotes(whole.notes()) : whole;
        if (listed.catalogue().size() == 0) {
            throw new InputException(
                    "the population has no object in orbit below 2,000 km. Check its heights, which are in km above the ground");
        }
        CatalogueReading subjects = options.filtered(listed).finished();
        subjects.notes().forEach(output::note);
        noteSetAside(subjects);
        Rules rules = rulesName == null ? Rules.CHEMICAL : RulesFile.load(rulesName);
        return new Survey(partners, subjects.catalogue(), rules.isEarth() ? Candidates.outlook(rules) : Outlook.USUAL);
    }

    private static CatalogueReading readingOf(Catalogue catalogue) {
        return new CatalogueReading(catalogue, CatalogueFormat.ELEMENT_TABLE, List.of(), List.of());
    }

    private Optional<Population> wholeSky(Catalogue whole, List<Path> missionPaths) {
        return Optional.of(partners(whole, missionPaths))
                .filter(partners -> partners.shortfall().isEmpty());
    }

    private Population partners(Catalogue whole, List<Path> missionPaths) {
        if (population == null) {
            SkyFiles files = sky(missionPaths);
            population = new Population(files.population(whole, options.readOptions()), files.sources());
        }
        return population;
    }

    private SkyFiles sky(List<Path> missionPaths) {
        if (sky == null) {
            sky = options.addedTo(skyFolder == null ? new SkyFiles() : new SkyFiles().addFolder(skyFolder))
                    .addCatalogues(SkyFiles.named(catalogueFiles))
                    .addPopulation(SkyFiles.named(populationFiles));
            Optional<Path> saved = saved(missionPaths, SAVED_POPULATION).filter(Files::isRegularFile);
            if (saved.isPresent() && skyFolder == null && populationFiles.isEmpty()) {
                sky.addPopulation(SkyFiles.named(List.of(saved.get())));
                saved(missionPaths, SkyFiles.SOURCES_FILE)
                        .filter(Files::isRegularFile)
                        .ifPresent(sky::addSources);
            }
        }
        return sky;
    }

    /** The problem is read once, and its notes and warnings are printed then. */
    private Problem problem(List<Path> missionPaths) {
        if (problem == null) {
            problem = read(missionPaths);
        }
        return problem;
    }

    private Problem read(List<Path> missionPaths) {
        List<Path> files = catalogueFiles(missionPaths);
        boolean named = !sky(missionPaths).catalogues().isEmpty();
        if (!named && skyFolder != null) {
            throw new InputException(
                    skyFolder + " holds no elements. Add a file of TLEs or OMM, or run: kessler fetch " + skyFolder);
        } else if (!named) {
            output.note(
                    "Using " + (files.isEmpty() ? "the built-in catalogue; --catalogue names another" : files.get(0)));
        }
        CatalogueReading joined = sky(missionPaths).joined(options.read(files));
        Rules given = givenRules(missionPaths, joined.catalogue());
        CatalogueReading whole = given.isEarth() && named && !sky(missionPaths).hasTables()
                ? withSavedProperties(joined, missionPaths)
                : joined;
        CatalogueReading filtered = options.filtered(whole);
        Set<Integer> places = given.get(RuleKey.IN_ORBIT).stream()
                .map(Servicer::atId)
                .filter(id -> whole.catalogue().find(id).isPresent()
                        && filtered.catalogue().find(id).isEmpty())
                .collect(Collectors.toCollection(TreeSet::new));
        CatalogueReading reading =
                CatalogueOptions.restored(filtered, whole, places).finished();
        List<String> notes = new ArrayList<>(reading.notes());
        places.forEach(id -> notes.add(
                "The filters leave out object " + id + ". It is kept as a servicer's place, and is no target."));
        Rules rules = options.withWeather(
                asNoTargets(given, places).datedFor(reading.catalogue()), reading.catalogue(), notes);
        // The earth model's own warning lists those objects, and says what follows from it.
        notes.stream()
                .filter(note -> !(rules.isEarth() && note.startsWith("Objects with no mass")))
                .forEach(output::note);
        noteSetAside(reading);
        notes.addAll(reading.notesOnSetAside());
        requireKept(reading, rules);
        rules.requireFits(reading.catalogue());
        // Most of a whole download is never planned, and its campaign has the warnings on the rest.
        if (!rules.isEarth()
                || reading.catalogue().size() <= Candidates.KEPT_WHOLE
                || wholeSky(whole.catalogue(), missionPaths).isEmpty()) {
            Scenario.of(reading.catalogue(), rules).warnings().forEach(warning -> output.note("Warning: " + warning));
        }
        if (rules.isEarth() && (skyFolder != null || !populationFiles.isEmpty())) {
            partners(whole.catalogue(), missionPaths)
                    .shortfall()
                    .ifPresent(warning -> output.note("Warning: " + warning));
        }
        if (!named) {
            notes.addAll(0, savedNotes(missionPaths));
        }
        Catalogue noted =
                reading.catalogue().withNotes(notes.stream().distinct().toList());
        return new Problem(
                new CatalogueReading(noted, reading.format(), reading.setAside(), reading.notes()),
                rules,
                given,
                whole.catalogue());
    }

    /** The saved catalogue cannot tell how the files that it was made from were read. */
    private static List<String> savedNotes(List<Path> missionPaths) {
        return saved(missionPaths, BestPlan.CAMPAIGN_FILE)
                .filter(Files::isRegularFile)
                .flatMap(file -> Json.read(new String(InputFiles.read(file, MAX_CAMPAIGN_BYTES), UTF_8), Noted.class))
                .map(Noted::notes)
                .orElse(List.of());
    }

    /** Newer elements say nothing of masses, areas, values and stays, so those of the saved plan still hold. */
    private static CatalogueReading withSavedProperties(CatalogueReading reading, List<Path> missionPaths) {
        Optional<Path> file = saved(missionPaths, SAVED_CATALOGUE);
        if (file.isEmpty()) {
            return reading;
        }
        Catalogue earlier = CatalogueReader.read(file.get()).catalogue();
        Catalogue own = reading.catalogue();
        Catalogue joined = Catalogue.of(
                own.debris(),
                own.debris().stream()
                        .map(Debris::id)
                        .collect(Collectors.toMap(
                                id -> id,
                                id -> own.properties(id)
                                        .with(earlier.properties(id).withoutTracking())
                                        .with(own.properties(id).without(DebrisProperties.ASSUMED)))));
        List<String> notes = new ArrayList<>(reading.notes());
        if (!joined.equals(own)) {
            notes.add("Using the masses, areas, values and stays in " + file.get() + "; --objects names others");
        }
        return new CatalogueReading(joined, reading.format(), reading.setAside(), notes);
    }

    private Rules givenRules(List<Path> missionPaths, Catalogue catalogue) {
        Optional<String> saved =
                rulesName == null ? saved(missionPaths, SAVED_RULES).map(Path::toString) : Optional.empty();
        saved.ifPresent(file -> output.note("Using " + file));
        return Optional.ofNullable(rulesName)
                .or(() -> saved)
                .map(RulesFile::load)
                .orElseGet(() -> {
                    if (catalogue.hasRealObjects()) {
                        output.note("Using the chemical rules, as the objects are real; --rules names others");
                    }
                    return skyFolder != null || !populationFiles.isEmpty() ? Rules.CHEMICAL : Rules.usualFor(catalogue);
                });
    }

    /** An object that is already removed is visited by no mission, and costs nothing to leave. */
    private static Rules asNoTargets(Rules rules, Set<Integer> ids) {
        if (ids.isEmpty()) {
            return rules;
        }
        Set<Integer> removed = new TreeSet<>(rules.get(RuleKey.ALREADY_REMOVED));
        removed.addAll(ids);
        return rules.toBuilder().set(RuleKey.ALREADY_REMOVED, removed).build();
    }

    private void noteSetAside(CatalogueReading reading) {
        List<SetAside> damaged = reading.setAside().stream()
                .filter(object -> object.reason().startsWith("damaged"))
                .toList();
        damaged.stream().limit(MOST_DAMAGED_SHOWN).forEach(object -> output.note("Set aside as " + object.reason()));
        if (!reading.setAside().isEmpty()) {
            output.note("Objects kept: " + reading.catalogue().size() + "; set aside: "
                    + reading.setAside().size() + ". 'kessler catalogue' lists them, with the reasons");
        }
    }

    /** The rules alone could only say that such an object is not in the catalogue. */
    private static void requireKept(CatalogueReading reading, Rules rules) {
        Stream.of(
                        rules.mustRemove().stream(),
                        rules.get(RuleKey.SEQUENCES).stream().flatMap(List::stream),
                        rules.get(RuleKey.IN_ORBIT).stream().map(Servicer::atId))
                .flatMap(ids -> ids)
                .filter(id -> reading.setAside().stream().anyMatch(object -> object.id() == id))
                .forEach(reading::get);
    }

    private List<Path> catalogueFiles(List<Path> missionPaths) {
        List<Path> named =
                sky(missionPaths).catalogues().stream().map(Map.Entry::getValue).toList();
        return named.isEmpty() ? saved(missionPaths, SAVED_CATALOGUE).stream().toList() : named;
    }

    /** Only a folder that holds both files is taken for a plan's. */
    private static Optional<Path> saved(List<Path> missionPaths, String name) {
        return missionPaths.stream()
                .map(path -> Files.isDirectory(path) ? path.resolve(name) : path.resolveSibling(name))
                .filter(file -> Files.isRegularFile(file.resolveSibling(SAVED_CATALOGUE))
                        && Files.isRegularFile(file.resolveSibling(SAVED_RULES)))
                .findFirst();
    }
}
