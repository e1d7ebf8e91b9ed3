package kessler.benchmarks.risk;

import static kessler.benchmarks.Rows.fixed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.benchmarks.Rows;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Run;

/** Six launches in the download of 2023, each plan from a cold start: by risk, by mass, and among a published list. */
public final class RiskPlans {
    private RiskPlans() {}

    /** With these options of the search, or in its default time. */
    public static void measure(String... search) throws IOException {
        Path directory = Files.createDirectories(Cli.root().resolve("tests/benchmarks/target/campaigns"));
        Path byMass = Files.writeString(directory.resolve("by-mass.yaml"), "base: chemical\nobjective: mass\n");
        String listed = Rankings.mostConcerning().stream().map(String::valueOf).collect(Collectors.joining(","));
        double risk = plan(directory, "by-risk", List.of(), search);
        double mass = plan(directory, "by-mass", List.of("--rules", byMass), search);
        double concerning = plan(directory, "most-concerning", List.of("--ids", listed), search);
        Rows.print(
                "Risk removed by `objective: risk`",
                fixed(risk / mass, 2) + " times that by mass, " + fixed(risk / concerning, 2)
                        + " times that among the most concerning",
                "above 1");
    }

    /** The fragment-years that the validator gives it. */
    private static double plan(Path directory, String name, List<Object> choice, String... search) {
        Cli cli = Cli.in(directory);
        Run plan = cli.start(Stream.<List<?>>of(
                        List.of(
                                "plan",
                                "--catalogue",
                                Shared.file("data/sky/full-2023-10-09.3le"),
                                "--objects",
                                Shared.file("data/sky/objects-for-2023-10-09.csv"),
                                "--launches",
                                6,
                                "--out",
                                name),
                        choice,
                        List.of(search))
                .flatMap(List::stream)
                .toArray());
        plan.process().onExit().join();
        String wallAndMemory = Rows.lastLine(plan.succeeded().err());
        JsonNode verdict = Rest.parse(cli.run("validate", "--json", name).out());
        double fragmentYears = verdict.path("removedFragmentYears").asDouble();
        Rows.print(
                "The download of 2023, six launches, " + name,
                fixed(fragmentYears, 0) + " fragment-years. " + Rows.lastLine(plan.out()) + ". " + wallAndMemory,
                search.length == 0 ? "valid in 120 s, under 3,000 MB" : "valid");
        return fragmentYears;
    }
}
