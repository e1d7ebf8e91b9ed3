package kessler.benchmarks.ephemeris;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kessler.benchmarks.Rows;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarMonth;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.ObjectsTable;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.SpaceWeatherFile;
import kessler.orbits.spi.MeanOrbit;
import kessler.orbits.spi.models.Scenario;
import kessler.testing.Shared;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * Predicts the nodes of each file of TLEs from every earlier one, alone and with the one before it, and prints the
 * median and the 90th percentile of the errors in degrees: the tables of docs/ephemeris.md.
 */
public final class Hindcast {
    private static final double YEAR_DAYS = 365.25;

    private final ObjectsTable masses = ObjectsTable.read(Shared.file("data/history/masses.csv"));
    private final List<SolarMonth> weather = SpaceWeatherFile.read(Shared.file("data/history/space-weather.csv"));

    private Hindcast() {}

    public static void print() throws IOException {
        Hindcast hindcast = new Hindcast();
        hindcast.table("Rocket bodies", "intact-", "R/B");
        hindcast.table("Fragments", "fragments-", "");
    }

    private void table(String title, String prefix, String namePart) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.list(Shared.file("data/history"))) {
            files = all.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .sorted()
                    .toList();
        }
        System.out.println("\n| " + title + ", from | To | Years | Objects | GTOC9's model | One set | Two sets"
                + " | One set, nothing else |\n" + "|---".repeat(8) + "|");
        for (int from = 0; from < files.size(); from++) {
            CatalogueReading one = CatalogueReader.read(files.get(from));
            CatalogueReading two =
                    CatalogueReader.read(files.subList(Math.max(0, from - 1), from + 1), ReadOptions.DEFAULT);
            Scenario game = Scenario.of(one.catalogue(), Rules.KESSLER);
            Scenario informed = earth(masses.joinTo(one).catalogue(), weather);
            Scenario fitted = earth(masses.joinTo(two).catalogue(), weather);
            Scenario bare = earth(one.catalogue(), List.of());
            for (Path later : files.subList(from + 1, files.size())) {
                List<Debris> truths = CatalogueReader.read(later).catalogue().debris().stream()
                        .filter(truth -> one.catalogue()
                                .find(truth.id())
                                .filter(debris -> debris.name().contains(namePart))
                                .isPresent())
                        .toList();
                System.out.println("| "
                        + String.join(
                                " | ",
                                dateOf(files.get(from), prefix),
                                dateOf(later, prefix),
                                Rows.fixed(medianYears(one.catalogue(), truths), 1),
                                Rows.fixed(truths.size(), 0),
                                errors(game, truths),
                                errors(informed, truths),
                                from == 0 ? "" : errors(fitted, truths),
                                errors(bare, truths))
                        + " |");
            }
        }
    }

    private static Scenario earth(Catalogue catalogue, List<SolarMonth> months) {
        return Scenario.of(
                catalogue,
                Rules.CHEMICAL.toBuilder().set(RuleKey.SPACE_WEATHER, months).build());
    }

    /** An object that is predicted to have re-entered counts too, with the node of its last orbit. */
    private static String errors(Scenario scenario, List<Debris> truths) {
        double[] errorsDeg = truths.stream()
                .mapToDouble(truth -> {
                    Elements seen = truth.elements();
                    Elements predicted = scenario.orbit(truth.id()).predictedAt(seen.epochMjd2000());
                    return Math.toDegrees(Math.abs(MeanOrbit.wrapRad(predicted.nodeRad() - seen.nodeRad())));
                })
                .toArray();
        Percentile percentile = new Percentile();
        return Rows.fixed(percentile.evaluate(errorsDeg, 50), 2) + ", "
                + Rows.fixed(percentile.evaluate(errorsDeg, 90), 2);
    }

    private static double medianYears(Catalogue earlier, List<Debris> truths) {
        double[] days = truths.stream()
                .mapToDouble(truth -> truth.elements().epochMjd2000()
                        - earlier.get(truth.id()).elements().epochMjd2000())
                .toArray();
        return new Percentile().evaluate(days, 50) / YEAR_DAYS;
    }

    private static String dateOf(Path file, String prefix) {
        return file.getFileName().toString().substring(prefix.length()).replace(".tle", "");
    }
}
