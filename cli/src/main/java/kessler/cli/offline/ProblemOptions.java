package kessler.cli.offline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueFormat;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.files.RulesFile;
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

    @Mixin
    private final Output output = new Output();

    @Option(
            names = "--catalogue",
            paramLabel = "FILE",
            description = "TLE, OMM or a table of elements (default: the one saved with a plan, or the built-in one).")
    private @Nullable Path catalogueFile;

    @Option(
            names = "--rules",
            paramLabel = "RULES",
            description = "kessler, dry-run or a rules file (default: those saved with a plan, or kessler).")
    private @Nullable String rulesName;

    @Mixin
    private final FilterOptions filters = new FilterOptions();

    private @Nullable Catalogue catalogue;

    /** Writes the problem into a plan's folder. */
    public static void save(Path folder, Catalogue catalogue, Rules rules) throws IOException {
        Files.writeString(folder.resolve(SAVED_CATALOGUE), CatalogueWriter.withNames(catalogue));
        Files.writeString(folder.resolve(SAVED_RULES), RulesFile.commented(rules));
    }

    public Catalogue catalogue() {
        return catalogue(List.of());
    }

    /** The filtered catalogue, which is read once. The paths are those of mission files or of their folders. */
    public Catalogue catalogue(List<Path> missionPaths) {
        if (catalogue == null) {
            Optional<Path> file = catalogueFile(missionPaths);
            if (catalogueFile == null) {
                output.note("Using "
                        + file.map(Path::toString).orElse("the built-in catalogue; --catalogue names another"));
            }
            CatalogueReading reading = filters.filter().apply(read(file));
            reading.notes().forEach(output::note);
            if (!reading.setAside().isEmpty()) {
                output.note("Objects kept: " + reading.catalogue().size() + "; set aside: "
                        + reading.setAside().size() + ". 'kessler catalogue' lists them, with the reasons");
            }
            catalogue = reading.catalogue();
        }
        return catalogue;
    }

    public String catalogueName(List<Path> missionPaths) {
        return catalogueFile(missionPaths)
                .map(Path::getFileName)
                .map(Path::toString)
                .orElse("built-in");
    }

    public Rules rules() {
        return rules(List.of());
    }

    /** The rules, checked against the catalogue. */
    public Rules rules(List<Path> missionPaths) {
        Optional<String> saved =
                rulesName == null ? saved(missionPaths, SAVED_RULES).map(Path::toString) : Optional.empty();
        saved.ifPresent(file -> output.note("Using " + file));
        Rules rules = Optional.ofNullable(rulesName)
                .or(() -> saved)
                .map(RulesFile::load)
                .orElse(Rules.KESSLER);
        rules.requireFits(catalogue(missionPaths));
        return rules;
    }

    /** The catalogue in this file, or the built-in one. */
    static CatalogueReading read(Optional<Path> file) {
        return file.map(CatalogueReader::read)
                .orElseGet(() -> new CatalogueReading(
                        CatalogueGenerator.builtIn(), CatalogueFormat.GENERATED, List.of(), List.of()));
    }

    private Optional<Path> catalogueFile(List<Path> missionPaths) {
        return Optional.ofNullable(catalogueFile).or(() -> saved(missionPaths, SAVED_CATALOGUE));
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
