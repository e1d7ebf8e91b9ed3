package kessler.benchmarks.campaigns;

import static java.util.stream.Collectors.joining;
import static kessler.benchmarks.Rows.fixed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import kessler.benchmarks.Rows;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Run;
import kessler.testing.stack.Stack;

/** Whether a short time limit costs a plan much. Each run is {@code kessler plan} with its own seed, from a cold start unless stated. */
public final class Cliffs {
    private static final int[] LEG_DAYS = {180, 365, 730};
    private static final String VEHICLE = """
            base: kessler
            window_start: 2028-01-01
            window_end: 2036-01-01
            dry_mass_kg: 1200
            max_propellant_kg: 1500
            isp_s: 320
            kit_mass_kg: 150
            """;

    private final Path directory;
    private final Cli cli;
    private final Path intact = Shared.file("data/history/intact-2023-10-09.tle");

    private record Outcome(double costMeur, int removed, double seconds) {
        @Override
        public String toString() {
            return fixed(costMeur, 2) + " (" + removed + " removed, " + fixed(seconds, 0) + " s)";
        }
    }

    public Cliffs() throws IOException {
        directory = Files.createDirectories(Cli.root().resolve("tests/benchmarks/target/cliffs"));
        cli = Cli.in(directory);
    }

    /** Ten runs, which take the lengths of leg in turn: each from a cold start, and then on one stack that stays up. */
    public void stages() throws IOException {
        stages("10s", 10, "from a cold start");
        Stack stack = Stack.up(cli);
        try (stack) {
            stages("10s", 10, "on a running stack");
            stages("2m", LEG_DAYS.length, "on a running stack");
        }
    }

    private void stages(String time, int runs, String start) throws IOException {
        for (int index = 0; index < LEG_DAYS.length; index++) {
            String rules = VEHICLE + "max_launches: 3\nmax_leg_days: " + LEG_DAYS[index] + "\n";
            List<Outcome> outcomes = new ArrayList<>();
            for (int seed = 1 + index; seed <= runs; seed += LEG_DAYS.length) {
                outcomes.add(plan(rules, time, seed, "--catalogue", intact, "--name", "SL-16"));
            }
            Rows.print(
                    "SL-16, legs of " + LEG_DAYS[index] + " days, " + time + ", " + start,
                    listed(outcomes),
                    "within 1% of two minutes' cost");
        }
    }

    public void budget() throws IOException {
        String ids = Files.readString(Shared.file("data/history/most-concerning.ids"))
                .strip();
        String rules = VEHICLE + "max_leg_days: 120\n" + Suite.budgetRules(ids, 0.05);
        List<Outcome> runs = new ArrayList<>();
        for (int seed = 1; seed <= Integer.parseInt(System.getenv().getOrDefault("SEEDS", "3")); seed++) {
            runs.add(plan(rules, "45s", seed, "--catalogue", intact, "--ids", ids));
        }
        Rows.print("The budget problem, 45 s", listed(runs), "within 2% of each other, and at most 400");
    }

    public void fiftyYears() throws IOException {
        String rules = "base: kessler\nwindow_start: 2030-01-01\nwindow_end: 2079-12-31\nmax_leg_days: 2000\n";
        Outcome quick = plan(rules, "15s", 1);
        Rows.print(
                "123 objects over 50 years, 15 s",
                quick.toString(),
                quick.removed() == 123 ? "all of them" : "two minutes: " + plan(rules, "2m", 1));
    }

    private static String listed(List<Outcome> outcomes) {
        return outcomes.stream().map(Outcome::toString).collect(joining("; "));
    }

    private Outcome plan(String rules, String time, int seed, Object... problem) throws IOException {
        Path out = directory.resolve("plan");
        List<Object> arguments = new ArrayList<>(List.of("plan", "--time", time, "--seed", seed, "--out", out));
        arguments.addAll(List.of("--rules", Files.writeString(directory.resolve("rules.yaml"), rules)));
        arguments.addAll(List.of(problem));
        long startNs = System.nanoTime();
        try (Run run = cli.start(arguments.toArray())) {
            run.process().onExit().join();
            run.succeeded();
        }
        double seconds = (double) (System.nanoTime() - startNs) / 1e9;
        JsonNode campaign = Rest.parse(Files.readString(out.resolve("campaign.json")));
        return new Outcome(
                campaign.path("costMeur").asDouble(), campaign.path("removed").asInt(), seconds);
    }
}
