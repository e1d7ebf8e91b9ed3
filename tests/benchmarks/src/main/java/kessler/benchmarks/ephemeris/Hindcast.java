package kessler.benchmarks.ephemeris;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import kessler.benchmarks.Rows;
import kessler.motion.MeanOrbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarMonth;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueReading;
import kessler.orbits.catalogue.ObjectsTable;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.SpaceWeatherFile;
import kessler.scenario.Scenario;
import kessler.testing.Shared;
import org.hipparchus.stat.descriptive.rank.Percentile;

/**
 * Predicts the nodes of each file of TLEs from every earlier one, and prints the median and the 90th percentile of the
 * errors in degrees: the tables of docs/ephemeris.md. The newest file, of an active Sun, is also taken backwards.
 */
public final class Hindcast {
    private static final double YEAR_DAYS = 365.25;
    private static final double[] BAND_EDGES_KM = {0, 650, 800, Double.POSITIVE_INFINITY};

    private final ObjectsTable masses = ObjectsTable.read(Shared.file("data/history/masses.csv"));
    private final List<SolarMonth> weather = SpaceWeatherFile.read(Shared.file("data/history/space-weather.csv"));
    private final String prefix;
    private final String namePart;
    private final List<Path> files;
    private final List<String> bandRows = new ArrayList<>();

    private Hindcast(String prefix, String namePart) throws IOException {
        this.prefix = prefix;
        this.namePart = namePart;
        try (Stream<Path> all = Files.list(Shared.file("data/history"))) {
            files = all.filter(file -> file.getFileName().toString().startsWith(prefix))
                    .sorted()
                    .toList();
        }
    }

    public static void print() throws IOException {
        new Hindcast("intact-", "R/B").print("Rocket bodies");
        new Hindcast("fragments-", "").print("Fragments");
    }

    private void print(String title) {
        printHeader(
                title + ", from",
                "To",
                "Years",
                "Objects",
                "GTOC9's model",
                "One set",
                "Two sets",
                "One set, no tables");
        int last = files.size() - 1;
        for (int from = 0; from <= last; from++) {
            measure(from, from < last ? files.subList(from + 1, last + 1) : files.subList(1, last));
        }
        printHeader(title + ", one set", "Under 650 km", "650 to 800 km", "Over 800 km");
        bandRows.forEach(System.out::println);
    }

    private void measure(int from, List<Path> others) {
        CatalogueReading one = CatalogueReader.read(files.get(from));
        CatalogueReading two =
                CatalogueReader.read(files.subList(Math.max(0, from - 1), from + 1), ReadOptions.DEFAULT);
        Catalogue known = one.catalogue();
        Scenario game = Scenario.of(known, Rules.KESSLER);
        Scenario informed = earth(masses.joinTo(one).catalogue(), weather);
        Scenario fitted = earth(masses.joinTo(two).catalogue(), weather);
        Scenario bare = earth(known, List.of());
        for (Path other : others) {
            List<Debris> truths = CatalogueReader.read(other).catalogue().debris().stream()
                    .filter(truth -> known.find(truth.id())
                            .filter(debris -> debris.name().contains(namePart))
                            .isPresent())
                    .toList();
            double years = medianYears(known, truths);
            System.out.println(row(
                    dateOf(files.get(from)),
                    dateOf(other),
                    Rows.fixed(years, 1),
                    Rows.fixed(truths.size(), 0),
                    errors(game, truths),
                    errors(informed, truths),
                    from == 0 || years < 0 ? "" : errors(fitted, truths),
                    errors(bare, truths)));
            if (from <= 1 && other.equals(files.get(files.size() - 1))) {
                bandRows.add(row(
                        Rows.fixed(years, 1) + " years",
                        inBand(informed, truths, 0),
                        inBand(informed, truths, 1),
                        inBand(informed, truths, 2)));
            }
        }
    }

    private static String inBand(Scenario scenario, List<Debris> truths, int band) {
        List<Debris> within = truths.stream()
                .filter(truth -> {
                    double axisM =
                            scenario.catalogue().get(truth.id()).elements().semiMajorAxisM();
                    double altitudeKm = (axisM - Earth.RADIUS_M) / 1000;
                    return altitudeKm >= BAND_EDGES_KM[band] && altitudeKm < BAND_EDGES_KM[band + 1];
                })
                .toList();
        return errors(scenario, within) + " (" + within.size() + ")";
    }

    private static void printHeader(String... headings) {
        System.out.println("\n" + row(headings) + "\n" + "|---".repeat(headings.length) + "|");
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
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

    private String dateOf(Path file) {
        return file.getFileName().toString().substring(prefix.length()).replace(".tle", "");
    }
}
