package kessler.benchmarks.risk;

import static kessler.benchmarks.Rows.fixed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.benchmarks.Rows;
import kessler.orbits.Catalogue;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.SkyFiles;
import kessler.risk.Body;
import kessler.risk.Forecast;
import kessler.risk.Outlook;
import kessler.risk.Pairs;
import kessler.risk.Population;
import kessler.risk.Ranking;
import kessler.risk.RiskReport;
import kessler.risk.RiskReport.ObjectRisk;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Run;

/** The ranking of the sky of January 2026: against plain sums and other people's lists, and its time and memory. */
public final class Rankings {
    private static final String SKY = "data/sky/leo-population-2026-01-23.csv";
    private static final int SAMPLE = 2000;
    private static final int FIRST = 100;
    private static final int DIFFERENCES = 5;
    private static final Pattern HIGH_WATER_MARK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    private Rankings() {}

    private static Population population() {
        return new Population(
                new SkyFiles()
                        .addPopulation(SkyFiles.named(List.of(Shared.file(SKY))))
                        .population(Catalogue.of(List.of()), ReadOptions.DEFAULT),
                List.of());
    }

    static List<Integer> mostConcerning() throws IOException {
        return Arrays.stream(Files.readString(Shared.file("data/history/most-concerning.ids"))
                        .strip()
                        .split(","))
                .map(Integer::valueOf)
                .toList();
    }

    public static void cells() {
        List<Body> dead = population().dead();
        cells(IntStream.range(0, SAMPLE)
                .mapToObj(at -> dead.get(at * dead.size() / SAMPLE))
                .toList());
        cells(dead);
    }

    private static void cells(List<Body> bodies) {
        Forecast forecast = new Forecast(bodies, bodies, Outlook.USUAL);
        Pairs pairs = new Pairs(Outlook.USUAL);
        Map<Body, Double> risks = bodies.stream()
                .collect(Collectors.toMap(
                        body -> body, body -> forecast.harm(body).totalFragmentYears()));
        double[] errors = bodies.stream()
                .sorted(Comparator.<Body, Double>comparing(risks::get).reversed())
                .limit(FIRST)
                .mapToDouble(body -> 100
                        * Math.abs(1
                                - forecast.harm(body).totalFragmentYears()
                                        / bodies.stream()
                                                .filter(other -> other.id() != body.id())
                                                .mapToDouble(other -> pairs.between(body, other)
                                                        .totalFragmentYears())
                                                .sum()))
                .sorted()
                .toArray();
        Rows.print(
                "Cells against the sum over pairs, the first 100 of " + fixed(bodies.size(), 0) + " dead objects",
                fixed(errors[FIRST - 1], 2) + "% at worst, median " + fixed(errors[FIRST / 2], 2) + "%",
                "each within 2%");
    }

    public static void lists() throws IOException {
        Population population = population();
        RiskReport report = new Ranking(population, Outlook.USUAL).report(population.objects());
        List<ObjectRisk> ranked = report.objects();
        List<Integer> ids = ranked.stream().map(ObjectRisk::id).toList();
        Rows.print(
                "Catastrophic collisions a year",
                fixed(Objects.requireNonNull(report.catastrophicPerYear()), 2),
                "0.16 in the study");
        for (int count : List.of(10, 50)) {
            double sum = ranked.stream()
                    .limit(count)
                    .mapToDouble(object -> Objects.requireNonNull(object.fragmentYears()))
                    .sum();
            Pairs pairs = new Pairs(Outlook.USUAL);
            List<Body> first = ids.stream()
                    .limit(count)
                    .map(id -> Body.of(population.objects().get(id)))
                    .toList();
            double overlap = first.stream()
                    .mapToDouble(one -> first.stream()
                            .filter(other -> other.id() < one.id())
                            .mapToDouble(other -> pairs.between(one, other).totalFragmentYears())
                            .sum())
                    .sum();
            Rows.print(
                    "The first " + count + "'s share of the risk",
                    fixed(100 * (sum - overlap) / Objects.requireNonNull(report.totalFragmentYears()), 0)
                            + "%; their sum overstates it by " + fixed(100 * overlap / (sum - overlap), 0) + "%",
                    count == 10 ? "11% and 2% in the study" : "28% and 12% in the study");
        }
        Rows.print("The first", told(ranked.get(0), ids), "27006, with 12,500");
        Rows.print("Envisat", told(ranked.get(ids.indexOf(27386)), ids), "51st, with 2,100");
        compare(
                "the open ranking of 2026",
                Files.readAllLines(Shared.file("data/sky/sdc-2026-top50.csv")).stream()
                        .skip(1)
                        .map(line -> Integer.valueOf(line.split(",", -1)[1]))
                        .toList(),
                ranked,
                object -> true,
                25);
        Map<Integer, String> launches = Files.readAllLines(Shared.file(SKY)).stream()
                .skip(1)
                .collect(Collectors.toMap(
                        line -> Integer.valueOf(line.substring(0, line.indexOf(','))),
                        line -> line.replaceFirst(".*?,(\\d{4})-\\d{3}[A-Z]*,.*", "$1")));
        compare(
                "the most concerning, among launches before 2020",
                mostConcerning(),
                ranked,
                object -> launches.getOrDefault(object.id(), "").matches("19..|20[01]."),
                26);
    }

    private static void compare(
            String name,
            List<Integer> theirs,
            List<ObjectRisk> ranked,
            Predicate<ObjectRisk> eligible,
            int studyCount) {
        List<Integer> ids = ranked.stream().map(ObjectRisk::id).toList();
        List<ObjectRisk> ours =
                ranked.stream().filter(eligible).limit(theirs.size()).toList();
        Rows.print(
                "The first " + theirs.size() + ", beside " + name,
                ours.stream().filter(object -> theirs.contains(object.id())).count() + " in common",
                studyCount + " in the study");
        ours.stream()
                .filter(object -> !theirs.contains(object.id()))
                .limit(DIFFERENCES)
                .forEach(object -> Rows.print("… only ours", told(object, ids), String.valueOf(object.why())));
        List<ObjectRisk> lowest =
                ranked.stream().filter(object -> theirs.contains(object.id())).toList();
        lowest.subList(lowest.size() - DIFFERENCES, lowest.size())
                .forEach(object -> Rows.print("… only theirs", told(object, ids), String.valueOf(object.why())));
    }

    private static String told(ObjectRisk object, List<Integer> ids) {
        return String.format(
                Locale.ROOT,
                "No. %d: %d %s, %.0f x %.0f km, %,.0f fragment-years",
                ids.indexOf(object.id()) + 1,
                object.id(),
                object.name(),
                object.perigeeKm(),
                object.apogeeKm(),
                object.fragmentYears());
    }

    public static void times() throws IOException, InterruptedException {
        Path directory = Files.createDirectories(Cli.root().resolve("tests/benchmarks/target/campaigns"));
        time(directory, Shared.file(SKY), "15 s and 1,000 MB");
        time(directory, Files.write(directory.resolve("tenfold.csv"), tenfold()), "at most ten times that");
    }

    /** Each copy is moved by some kilometres and tenths of a degree, so that it fills cells of its own. */
    private static List<String> tenfold() throws IOException {
        List<String> lines = Files.readAllLines(Shared.file(SKY));
        List<String> header = List.of(lines.get(0).split(",", -1));
        List<String> copies = new ArrayList<>(lines);
        Random random = new Random(1);
        for (int copy = 1; copy < 10; copy++) {
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split(",(?=(?:[^\"]*\"[^\"]*\")*[^\"]*$)", -1);
                double shiftKm = 10 * random.nextDouble();
                cells[0] = String.valueOf(Integer.parseInt(cells[0]) + 1_000_000 * copy);
                cells[header.indexOf("cospar")] = "";
                Map.of("perigee_km", shiftKm, "apogee_km", shiftKm, "inclination_deg", 0.5 * random.nextDouble())
                        .forEach((column, shift) -> cells[header.indexOf(column)] = String.format(
                                Locale.ROOT, "%.2f", Double.parseDouble(cells[header.indexOf(column)]) + shift));
                copies.add(String.join(",", cells));
            }
        }
        return copies;
    }

    private static void time(Path directory, Path file, String target) throws InterruptedException {
        long startNs = System.nanoTime();
        Run run = Cli.in(directory).start("risk", "--population", file);
        long peakKb = 0;
        while (run.process().isAlive()) {
            peakKb = Math.max(peakKb, peakKb(run.process()));
            Thread.sleep(50);
        }
        Rows.print(
                "`kessler risk`, " + Rows.lastLine(run.succeeded().out()).replaceFirst("\\d+ of (.*?),? among.*", "$1"),
                fixed((System.nanoTime() - startNs) / 1e9, 1) + " s, " + fixed(peakKb * 1024 / 1e6, 0) + " MB",
                target);
    }

    /** As Linux records it, and 0 once the process has ended. */
    private static long peakKb(ProcessHandle process) {
        try {
            Matcher mark = HIGH_WATER_MARK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")));
            return mark.find() ? Long.parseLong(mark.group(1)) : 0;
        } catch (IOException ended) {
            return 0;
        }
    }
}
