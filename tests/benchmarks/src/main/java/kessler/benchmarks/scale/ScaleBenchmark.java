package kessler.benchmarks.scale;

import static kessler.benchmarks.scale.Lines.print;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kessler.benchmarks.scale.LegBatches.Leg;
import kessler.benchmarks.scale.LegBatches.Measurement;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Stack;
import kessler.testing.stack.Wait;

/**
 * Two one-thread workers against one, and what a task costs the broker and the planner.
 *
 * <p>A short plan of the built-in catalogue gives real legs to fly, and the mean time of a real job's tasks.
 */
public final class ScaleBenchmark {
    private static final int PLAN_SECONDS = 25;
    private static final int QUICK_LEGS = 200;
    private static final double SLACK_DAYS = 0.5;
    private static final int SLOW_LEGS = 24;
    private static final int CHEAP_TASKS = 1000;

    /** Longer than the rules allow, which a worker sees at once. */
    private static final double CHEAP_LEG_DAYS = 40;

    private final Stack stack;
    private final String catalogue;
    private final LegBatches batches;

    /** With one manoeuvre a leg takes several times as long, so the planner's share of the cores counts for less. */
    private final LegBatches slowBatches;

    private ScaleBenchmark(Stack stack) {
        this.stack = stack;
        catalogue = stack.rest()
                .post("/catalogues/generated", Map.of())
                .path("hash")
                .asText();
        batches = new LegBatches(stack, catalogue, "kessler");
        slowBatches = new LegBatches(stack, catalogue, "max_dsm_per_leg: 1");
    }

    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createTempDirectory(Cli.root().resolve("tests/benchmarks/target"), "scale-");
        Cli cli = Cli.in(directory).with(Map.of("KESSLER_REQUESTS_PER_SECOND", "100000"));
        try (Stack stack = Stack.up(cli, "--transfer-workers", 2, "--worker-threads", 1)) {
            new ScaleBenchmark(stack).run();
        }
    }

    private void run() {
        print("%d cores, Java %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
        awaitWorkers(2);
        List<Leg> legs = legsOfAPlan();
        double jobTaskMs =
                1000 * transferMetric("kessler_task_seconds_sum") / transferMetric("kessler_task_seconds_count");

        // This batch gives the compilers time to finish.
        batches.fly(legs, 2 * QUICK_LEGS);
        Measurement two = batches.fly(legs, QUICK_LEGS);
        slowBatches.fly(legs, SLOW_LEGS / 2);
        Measurement slowTwo = slowBatches.fly(legs, SLOW_LEGS);
        stack.upAgain("--transfer-workers", 1);
        awaitWorkers(1);
        Measurement one = batches.fly(legs, QUICK_LEGS);
        printSpeedUp("five manoeuvres", one, two);
        printSpeedUp("one manoeuvre", slowBatches.fly(legs, SLOW_LEGS), slowTwo);

        List<Leg> cheapLegs = legs.stream()
                .map(leg -> new Leg(
                        leg.fromId(), leg.toId(), leg.departureMjd2000(), leg.departureMjd2000() + CHEAP_LEG_DAYS, 0))
                .toList();
        batches.fly(cheapLegs, CHEAP_TASKS);
        Measurement cheap = batches.fly(cheapLegs, CHEAP_TASKS);
        printBatch("Cheap tasks", cheap);
        printCapacity(cheap, one.cpuMsPerTask("transfer"), jobTaskMs);
    }

    private List<Leg> legsOfAPlan() {
        JsonNode job = stack.rest().post("/plans", Map.of("catalogue", catalogue, "timeLimitSeconds", PLAN_SECONDS));
        String plan = "/plans/" + job.path("id").asText();
        Wait.until("the plan's end", () -> stack.rest().get(plan).hasNonNull("endedAt"));
        List<Leg> legs = new ArrayList<>();
        for (JsonNode mission : stack.rest().get(plan + "/best").path("missions")) {
            for (JsonNode leg : mission.path("legs")) {
                legs.add(new Leg(
                        leg.path("fromId").asInt(),
                        leg.path("toId").asInt(),
                        leg.path("departureMjd2000").asDouble(),
                        leg.path("arrivalMjd2000").asDouble(),
                        SLACK_DAYS));
            }
        }
        return legs;
    }

    private double transferMetric(String name) {
        return stack.metric("transfer", name) + stack.metric("transfer-2", name);
    }

    private void awaitWorkers(int count) {
        Wait.until(count + " workers", () -> stack.workers("transfer").size() == count);
    }

    private static void printSpeedUp(String legs, Measurement one, Measurement two) {
        printBatch("One worker, " + legs, one);
        printBatch("Two workers, " + legs, two);
        print("Speed-up: %.2f", one.wallSeconds() / two.wallSeconds());
        int cores = Runtime.getRuntime().availableProcessors();
        print("  Of %d cores, two workers' batch kept %.2f busy:", cores, two.totalCpuSeconds() / two.wallSeconds());
        two.cpuSeconds()
                .forEach((process, seconds) -> print(
                        "    %-10s %.2f cores, %.2f ms a leg",
                        process, seconds / two.wallSeconds(), two.cpuMsPerTask(process)));
        print(
                "  With every core busy, that much processor time allows a speed-up of %.2f",
                one.wallSeconds() / (two.totalCpuSeconds() / cores));
    }

    private static void printBatch(String title, Measurement batch) {
        print(
                "%s: %d legs (%d flown) in %.2f s, %.1f a second; CPU ms a task: first worker %.2f, planner %.2f, broker %.2f",
                title,
                batch.tasks(),
                batch.flown(),
                batch.wallSeconds(),
                batch.tasks() / batch.wallSeconds(),
                batch.cpuMsPerTask("transfer"),
                batch.cpuMsPerTask("planner"),
                batch.cpuMsPerTask("broker"));
    }

    /** With a core each, the slower of the planner and the broker sets the pace. */
    private static void printCapacity(Measurement cheap, double legMs, double jobTaskMs) {
        double costMs = Math.max(cheap.cpuMsPerTask("planner"), cheap.cpuMsPerTask("broker"));
        print("With a core each, the planner and the broker hand out %.0f tasks a second. That feeds:", 1000 / costMs);
        print("  %.0f worker threads with single legs, of %.1f ms each", Math.floor(legMs / costMs), legMs);
        print(
                "  %.0f worker threads with a plan's missions, of %.0f ms each",
                Math.floor(jobTaskMs / costMs), jobTaskMs);
    }
}
