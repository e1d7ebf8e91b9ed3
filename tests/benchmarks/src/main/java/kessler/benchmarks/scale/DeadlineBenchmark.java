package kessler.benchmarks.scale;

import static kessler.benchmarks.scale.Lines.print;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Stack;
import kessler.testing.stack.Wait;

/**
 * Whether plans keep their time limits on a default stack: three of 5,000 objects with a small one beside them, and
 * then one with the longest window and legs that the rules allow. The exit code is 1 if any misses its target.
 */
public final class DeadlineBenchmark {
    private static final String LONGEST_RULES =
            "window_start: 2030-01-01\nwindow_end: 2079-12-31\nmax_leg_days: 2000\n";

    private static final List<Case> CROWD = List.of(
            new Case("5,000 objects, first", 5000, 1, "kessler", 60, 10),
            new Case("5,000 objects, second", 5000, 2, "kessler", 60, 10),
            new Case("5,000 objects, third", 5000, 3, "kessler", 60, 10),
            new Case("12 objects beside them", 12, 1, "kessler", 20, 5));
    private static final Case LONGEST = new Case("50 years, legs of 2,000 days", 123, 1, LONGEST_RULES, 15, 5);

    private final Stack stack;
    private double peakMemoryBytes;

    /** @param allowedOverS how long after its limit the plan may end, counted from its request */
    private record Case(String title, int objects, int seed, String rules, int limitS, int allowedOverS) {}

    private DeadlineBenchmark(Stack stack) {
        this.stack = stack;
    }

    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createTempDirectory(Cli.root().resolve("tests/benchmarks/target"), "deadlines-");
        boolean met;
        try (Stack stack = Stack.up(Cli.in(directory))) {
            met = new DeadlineBenchmark(stack).run();
        }
        System.exit(met ? 0 : 1);
    }

    private boolean run() {
        print("%d cores, Java %s", Runtime.getRuntime().availableProcessors(), Runtime.version());
        Wait.until("a transfer worker", () -> !stack.workers("transfer").isEmpty());
        print("| Plan | Limit | Request to end | Target | State | Validated | Met |");
        print("|---|---|---|---|---|---|---|");
        boolean crowdMet = together(CROWD);
        boolean longestMet = together(List.of(LONGEST));
        print("The planner's JVM used at most %.0f MB, sampled each second", peakMemoryBytes / 1e6);
        return crowdMet && longestMet;
    }

    private boolean together(List<Case> cases) {
        List<String> catalogues = cases.stream().map(this::catalogue).toList();
        List<String> plans = IntStream.range(0, cases.size())
                .mapToObj(index -> start(cases.get(index), catalogues.get(index)))
                .toList();
        Wait.until("the plans' end", () -> {
            peakMemoryBytes = Math.max(peakMemoryBytes, stack.metric("planner", "jvm_memory_used_bytes"));
            LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
            return plans.stream().allMatch(plan -> stack.rest().get(plan).hasNonNull("endedAt"));
        });
        boolean met = true;
        for (int index = 0; index < cases.size(); index++) {
            met &= report(cases.get(index), stack.rest().get(plans.get(index)));
        }
        return met;
    }

    private String catalogue(Case asked) {
        return stack.rest()
                .post("/catalogues/generated", Map.of("size", asked.objects(), "seed", asked.seed()))
                .path("hash")
                .asText();
    }

    private String start(Case asked, String catalogue) {
        Map<String, Object> request =
                Map.of("catalogue", catalogue, "rules", asked.rules(), "timeLimitSeconds", asked.limitS());
        return "/plans/" + stack.rest().post("/plans", request).path("id").asText();
    }

    private static boolean report(Case asked, JsonNode status) {
        Duration taken = Duration.between(
                Instant.parse(status.path("createdAt").asText()),
                Instant.parse(status.path("endedAt").asText()));
        double takenS = taken.toMillis() / 1e3;
        int targetS = asked.limitS() + asked.allowedOverS();
        JsonNode validated = status.path("validated");
        boolean met = validated.path("removed").asInt() > 0 && takenS <= targetS;
        print(
                "| %s | %d s | %.1f s | %d s | %s | %d removed in %d launches | %s |",
                asked.title(),
                asked.limitS(),
                takenS,
                targetS,
                status.path("error").asText(status.path("state").asText()),
                validated.path("removed").asInt(),
                validated.path("launches").asInt(),
                met ? "yes" : "NO");
        return met;
    }
}
