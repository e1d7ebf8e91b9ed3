package kessler.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.messages.Topics;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;
import kessler.testing.stack.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Jobs that each live through one fault of every kind. The property kessler.faults asks for more than one job. */
class FaultIT {
    private static final int DEBRIS = 30;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path directory;

    private int faultCount;

    @Test
    void jobsEndValidAndNoWorseThanBeforeTheFaults() throws IOException {
        int wanted = Integer.getInteger("kessler.faults", Faults.KINDS.size());
        Random random = new Random(1);
        List<String> kinds = new ArrayList<>(Faults.KINDS);
        int jobs = 0;
        try (Stack stack = Stack.up(Cli.in(directory), "--worker-threads", 1);
                Tap tap = new Tap(stack.address("broker"))) {
            Faults faults = new Faults(stack, tap, random);
            while (faultCount < wanted) {
                runJob(stack, tap, faults, kinds, ++jobs);
                assertANewJobRuns(stack.rest(), jobs);
                faults.assertOnlyMalformedRecordsAreDead();
                Collections.shuffle(kinds, random);
            }
        }
        System.out.println(faultCount + " faults in " + jobs + " jobs: every job ended valid, and none got worse");
    }

    private void runJob(Stack stack, Tap tap, Faults faults, List<String> kinds, int seed) throws IOException {
        Rest rest = stack.rest();
        String hash = generate(rest, DEBRIS, seed);
        String id = rest.post("/plans", Map.of("catalogue", hash, "seed", seed, "stepLimit", 100_000))
                .path("id")
                .asText();
        String plan = "/plans/" + id;
        Wait.until("a first campaign", () -> running(rest, plan).hasNonNull("validated"));
        double bestMeur = cost(running(rest, plan));
        for (String kind : kinds) {
            long startNs = System.nanoTime();
            double beforeMeur = cost(running(rest, plan));
            assertThat(beforeMeur).isLessThanOrEqualTo(bestMeur);
            faults.inject(kind);
            awaitProgress(rest, tap, id);
            bestMeur = cost(running(rest, plan));
            assertThat(bestMeur).as("the cost after the fault '%s'", kind).isLessThanOrEqualTo(beforeMeur);
            System.out.printf(
                    Locale.ROOT,
                    "fault %3d  job %2d  %-10s  before %.4f  after %.4f MEUR  %3.0f s%n",
                    ++faultCount,
                    seed,
                    kind,
                    beforeMeur,
                    bestMeur,
                    (System.nanoTime() - startNs) / 1e9);
        }
        rest.delete(plan);
        JsonNode end = awaitEnd(rest, plan);
        assertThat(end.path("state").asText()).as("%s", end).isEqualTo("stopped");
        assertThat(cost(end)).isLessThanOrEqualTo(bestMeur);
        assertThat(rest.get("/catalogues/" + hash).path("size").asInt()).isEqualTo(DEBRIS);

        Path missions = Files.createDirectory(directory.resolve(id));
        for (JsonNode mission : rest.get(plan + "/missions")) {
            Files.writeString(
                    missions.resolve(mission.path("file").asText()),
                    mission.path("text").asText());
        }
        Fixtures.assertRefereeAccepts(Fixtures.catalogue(directory, DEBRIS, seed), missions, cost(end));
    }

    /** The job is alive once it has sent out a task that it had never sent before, and that task is answered. */
    private static void awaitProgress(Rest rest, Tap tap, String id) {
        tap.catchUp();
        Set<String> sent = taskIds(tap, id, Topics.SEARCH_TASKS, Topics.LEG_REQUESTS);
        Wait.until("progress of the job " + id, () -> {
            running(rest, "/plans/" + id);
            return !sent.containsAll(taskIds(tap, id, Topics.SEARCH_RESULTS, Topics.LEG_RESULTS));
        });
    }

    private static Set<String> taskIds(Tap tap, String jobId, String... topics) {
        return Stream.of(topics)
                .flatMap(topic -> tap.records(topic).stream())
                .filter(record -> new String(record.value(), UTF_8).contains(jobId))
                .map(record -> record.key())
                .collect(Collectors.toSet());
    }

    /** A new catalogue and its job need every service, whether or not the old job still did. */
    private static void assertANewJobRuns(Rest rest, int seed) {
        JsonNode plan =
                rest.post("/plans", Map.of("catalogue", generate(rest, 8, seed), "stepLimit", Fixtures.FEW_STEPS));
        JsonNode end = awaitEnd(rest, "/plans/" + plan.path("id").asText());
        assertThat(end.at("/validated/removed").asInt()).as("%s", end).isEqualTo(8);
    }

    private static String generate(Rest rest, int size, int seed) {
        return rest.post("/catalogues/generated", Map.of("size", size, "seed", seed))
                .path("hash")
                .asText();
    }

    private static JsonNode running(Rest rest, String plan) {
        JsonNode status = rest.get(plan);
        assertThat(status.path("state").asText()).as("%s", status).isIn("queued", "running");
        return status;
    }

    private static JsonNode awaitEnd(Rest rest, String plan) {
        Wait.until("the end of " + plan, () -> rest.get(plan).hasNonNull("endedAt"));
        return rest.get(plan);
    }

    private static double cost(JsonNode status) {
        return status.requiredAt("/validated/costMeur").asDouble();
    }
}
