package kessler.benchmarks.campaigns;

import static java.util.stream.Collectors.joining;
import static kessler.benchmarks.Rows.fixed;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import java.util.stream.StreamSupport;
import kessler.benchmarks.Rows;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Run;
import kessler.testing.stack.Stack;

/** How soon six launches to the riskiest derelicts of a whole download are validated. Each plan has a fresh stack. */
public final class Waits {
    private static final double LEAST_DERELICT_KG = 50;
    private static final Duration POLL = Duration.ofMillis(250);

    private final Path directory;
    private final Cli cli;
    private final Path elements = Shared.file("data/sky/full-2023-10-09.3le");
    private final Path objects = Shared.file("data/sky/objects-for-2023-10-09.csv");
    private final List<String> riskiestIds;

    /** The validated campaign, as first seen so long after the start of the job. */
    private record Best(double elapsedS, int removed, double fragmentYears) {}

    public Waits() throws IOException {
        directory = Files.createDirectories(Cli.root().resolve("tests/benchmarks/target/waits"));
        cli = Cli.in(directory);
        JsonNode ranking = Rest.parse(cli.run("risk", "--catalogue", elements, "--objects", objects, "--json")
                .out());
        riskiestIds = StreamSupport.stream(ranking.path("objects").spliterator(), false)
                .filter(object -> !object.path("working").asBoolean()
                        && object.path("massKg").asDouble() >= LEAST_DERELICT_KG)
                .map(object -> object.path("id").asText())
                .toList();
    }

    public void chemical() throws IOException {
        double few = plan("chemical", 200, "12 s");
        double many = plan("chemical", 1952, "12 s");
        Rows.print("The gain from 1,952 objects, against 200", fixed(100 * (many / few - 1), 2) + "% more", "no less");
    }

    public void electric() throws IOException {
        plan("electric", 200, "20 s");
    }

    /** Returns the final gain. */
    private double plan(String preset, int count, String target) throws IOException {
        Path rules = Files.writeString(
                directory.resolve("rules.yaml"),
                "base: " + preset + "\nmax_launches: 6\nwindow_start: 2028-01-01\nwindow_end: 2034-01-01\n");
        String ids = riskiestIds.stream().limit(count).collect(joining(","));
        List<Best> bests;
        try (Stack stack = Stack.up(cli);
                Run run = cli.start(
                        "plan",
                        "--catalogue",
                        elements,
                        "--objects",
                        objects,
                        "--ids",
                        ids,
                        "--rules",
                        rules,
                        "--time",
                        "2m",
                        "--out",
                        directory.resolve(preset + "-" + count))) {
            bests = followed(stack.rest(), run);
            run.succeeded();
        }
        Best last = bests.get(bests.size() - 1);
        String title = "`" + preset + "`, " + count + " objects: ";
        Rows.print(
                title + "all " + last.removed() + " removals are first validated",
                first(bests, best -> best.removed() >= last.removed()),
                target);
        Rows.print(
                title + "within 0.5% of the final " + fixed(last.fragmentYears(), 0) + " fragment-years",
                first(bests, best -> best.fragmentYears() >= 0.995 * last.fragmentYears()),
                "30 s");
        return last.fragmentYears();
    }

    private static List<Best> followed(Rest rest, Run run) {
        List<Best> bests = new ArrayList<>();
        // The stack keeps its plans, and this one is posted only after seconds of ranking.
        JsonNode earlierId = rest.get("/plans").path(0).path("id");
        JsonNode seen = null;
        for (boolean running = true; running; LockSupport.parkNanos(POLL.toNanos())) {
            running = run.process().isAlive();
            JsonNode status = rest.get("/plans").path(0);
            if (!status.path("id").equals(earlierId)
                    && status.hasNonNull("validated")
                    && !status.get("validated").equals(seen)) {
                seen = status.get("validated");
                JsonNode campaign = rest.get("/plans/" + status.path("id").asText() + "/best");
                bests.add(new Best(
                        status.path("elapsedSeconds").asDouble(),
                        campaign.path("removed").asInt(),
                        campaign.path("removedFragmentYears").asDouble()));
            }
        }
        return bests;
    }

    private static String first(List<Best> bests, Predicate<Best> test) {
        return fixed(bests.stream().filter(test).findFirst().orElseThrow().elapsedS(), 1) + " s";
    }
}
