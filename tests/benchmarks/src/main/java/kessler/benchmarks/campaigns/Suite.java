package kessler.benchmarks.campaigns;

import static java.util.stream.Collectors.joining;
import static kessler.benchmarks.Rows.fixed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kessler.benchmarks.Rows;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Run;

/**
 * Problems of many kinds, each planned, flown and validated by {@code kessler compare}. The search's constants may be
 * tuned on one half; the other is only reported.
 *
 * <p>{@code BASELINE} in the environment names the {@code kessler} script of another build, to run beside this one, and
 * {@code SEEDS} how many runs to make of each.
 */
public final class Suite {
    private static final String TWENTY_EIGHT = "window_start: 2028-01-01\nwindow_end: 2036-01-01\n";
    private static final int LAUNCHES = 3;
    private static final int COST = 6;
    private static final int SECONDS = 7;

    private final Path directory;
    private final Cli cli;
    private final Path intact = Shared.file("data/history/intact-2023-10-09.tle");
    private final Path masses = Shared.file("data/history/masses.csv");
    private final String derelicts;

    public Suite() throws IOException {
        directory = Files.createDirectories(Cli.root().resolve("tests/benchmarks/target/suite"));
        cli = Cli.in(directory);
        derelicts = Files.readString(Shared.file("data/history/most-concerning.ids"))
                .strip();
    }

    public void tuned() throws IOException {
        Path official = Shared.officialCatalogue();
        plan("The official catalogue", 30, "base: kessler\n", official);
        plan("The official catalogue, `dry-run`", 120, "base: dry-run\n", official);
        plan(
                "56 derelicts, valued by mass, 400 MEUR, three at once",
                45,
                TWENTY_EIGHT + budgetRules(derelicts, 0.01),
                intact,
                "--ids",
                derelicts);
        for (int days : new int[] {180, 365, 730}) {
            String rules = TWENTY_EIGHT + "max_launches: 3\nmax_leg_days: " + days + "\n";
            plan("SL-16, three launches, legs of " + days + " days", 10, rules, intact, "--name", "SL-16");
        }
    }

    public void unseen() throws IOException {
        plan("12 generated objects", 20, "base: kessler\n", generated(12));
        plan("123 generated objects", 30, "base: kessler\n", generated(123));
        plan(
                "300 generated objects, 500 MEUR, two at once",
                30,
                "budget_meur: 500\nconcurrent_missions: 2\n",
                generated(300));
        plan("5,000 generated objects", 60, "base: kessler\n", generated(5000));
        plan(
                "121 Iridium-33 fragments, legs of 120 days, five launches",
                30,
                TWENTY_EIGHT + "max_leg_days: 120\nmax_launches: 5\nconcurrent_missions: 5\n",
                Shared.file("data/catalogues/iridium-33-debris.csv"));
        plan(
                "56 derelicts, `chemical`, five launches",
                30,
                "base: chemical\nmax_launches: 5\n" + TWENTY_EIGHT,
                intact,
                "--ids",
                derelicts,
                "--objects",
                masses);
    }

    /** A budget, three missions at once, and these objects valued by their mass. */
    static String budgetRules(String derelicts, double meurPerKg) throws IOException {
        List<String> ids = List.of(derelicts.split(","));
        return "budget_meur: 400\nconcurrent_missions: 3\nvalues_meur:\n"
                + Files.readAllLines(Shared.file("data/history/masses.csv")).stream()
                        .map(row -> row.split(",", -1))
                        .filter(cells -> ids.contains(cells[0]) && !cells[cells.length - 2].isEmpty())
                        .map(cells ->
                                "  " + cells[0] + ": " + Double.parseDouble(cells[cells.length - 2]) * meurPerKg + "\n")
                        .collect(joining());
    }

    private Path generated(int size) {
        Path file = directory.resolve("generated-" + size + ".csv");
        cli.run("catalogue", "generate", "--size", size, "--seed", 2027, "--out", file);
        return file;
    }

    private void plan(String name, int seconds, String rules, Path catalogue, Object... filters) throws IOException {
        List<Object> arguments =
                new ArrayList<>(List.of("compare", "--strategies", "anneal", "--catalogue", catalogue));
        arguments.addAll(List.of(filters));
        arguments.addAll(List.of("--rules", Files.writeString(directory.resolve("rules.yaml"), rules)));
        arguments.addAll(
                List.of("--time", seconds + "s", "--seeds", System.getenv().getOrDefault("SEEDS", "3")));
        String baseline = System.getenv("BASELINE");
        Rows.print(
                name + ", " + seconds + " s",
                costs(cli, arguments),
                baseline == null ? "" : costs(new Cli(Path.of(baseline), directory, Map.of()), arguments));
    }

    private String costs(Cli build, List<Object> arguments) throws IOException {
        Run run = build.start(arguments.toArray());
        run.process().onExit().join();
        if (run.exitCode() != 0) {
            return "fails: " + run.err().lines().findFirst().orElse("");
        }
        return Files.readAllLines(directory.resolve("out/compare/compare.csv")).stream()
                .skip(1)
                .map(row -> row.split(",", -1))
                .map(cells -> fixed(Double.parseDouble(cells[COST]), 2) + " (" + cells[LAUNCHES] + " launches, "
                        + fixed(Double.parseDouble(cells[SECONDS]), 0) + " s)")
                .collect(joining("; "));
    }
}
