package kessler.system;

import static kessler.system.SecuredKafka.PREFIX;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import kessler.messages.Topics;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;
import kessler.testing.stack.Wait;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Jobs that each live through one fault of every kind. The property kessler.faults asks for more than one such job.
 *
 * <p>A job mostly searches, and leaves the other services idle. So each fault also strikes a short job on a new
 * catalogue, as that job searches, flies or is validated.
 *
 * <p>The broker is a {@link SecuredKafka}, so every client must get its credentials to pass.
 */
@SideBySide
class FaultIT {
    private static final int DEBRIS = 16;
    private static final int SHORT_JOB_DEBRIS = 6;
    private static final int SHORT_JOB_STEPS = 10;

    @TempDir(cleanup = CleanupMode.ON_SUCCESS)
    Path directory;

    private int faultCount;

    @Test
    void jobsEndValidAndNoWorseThanBeforeTheFaults() throws IOException, ExecutionException, InterruptedException {
        int wanted = Integer.getInteger("kessler.faults", Faults.KINDS.size());
        Random random = new Random(1);
        List<String> kinds = new ArrayList<>(Faults.KINDS);
        int jobs = 0;
        if (wanted > Faults.KINDS.size()) {
            // So many restarts repay the time that this takes.
            Cli.in(directory).run("prepare");
        }
        SecuredKafka kafka = new SecuredKafka(directory);
        try (Stack stack = Stack.up(Cli.in(directory).with(kafka.environment()), "--worker-threads", 1);
                Tap tap = new Tap(stack.address("broker"), kafka)) {
            Faults faults = new Faults(stack, tap, random);
            while (faultCount < wanted) {
                runJob(stack, tap, faults, kinds, ++jobs);
                faults.assertOnlyMalformedRecordsAreDead();
                Collections.shuffle(kinds, random);
            }
            assertThat(tap.names())
                    .contains(PREFIX + "planner", PREFIX + "transfer", PREFIX + "validator")
                    .allMatch(name -> name.startsWith(PREFIX));
        }
        System.out.println(faultCount + " faults in " + jobs + " jobs: every job ended valid, and none got worse");
    }

    private void runJob(Stack stack, Tap tap, Faults faults, List<String> kinds, int seed) throws IOException {
        Rest rest = stack.rest();
        String id = Fixtures.submit(rest, DEBRIS, seed, Fixtures.ENDLESS_STEPS);
        String plan = "/plans/" + id;
        Wait.until("a first campaign", () -> running(rest, plan).hasNonNull("validated"));
        double bestMeur = cost(running(rest, plan));
        for (String kind : kinds) {
            long startNs = System.nanoTime();
            double beforeMeur = cost(running(rest, plan));
            assertThat(beforeMeur).isLessThanOrEqualTo(bestMeur);
            String shortId = Fixtures.submit(rest, SHORT_JOB_DEBRIS, faultCount, SHORT_JOB_STEPS);
            faults.inject(kind, shortId);
            Fixtures.stopOnceValidated(rest, shortId);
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
        JsonNode end = Fixtures.awaitEnd(rest, id);
        assertThat(end.path("state").asText()).as("%s", end).isEqualTo("stopped");
        assertThat(cost(end)).isLessThanOrEqualTo(bestMeur);
        assertThat(rest.get("/catalogues/" + end.path("catalogue").asText())
                        .path("size")
                        .asInt())
                .isEqualTo(DEBRIS);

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
        Set<String> sent = tap.keysOfJob(id, Topics.SEARCH_TASKS, Topics.LEG_REQUESTS);
        Wait.until("progress of the job " + id, () -> {
            running(rest, "/plans/" + id);
            return !sent.containsAll(tap.keysOfJob(id, Topics.SEARCH_RESULTS, Topics.LEG_RESULTS));
        });
    }

    private static JsonNode running(Rest rest, String plan) {
        JsonNode status = rest.get(plan);
        assertThat(status.path("state").asText()).as("%s", status).isIn("queued", "running");
        return status;
    }

    private static double cost(JsonNode status) {
        return status.requiredAt("/validated/costMeur").asDouble();
    }
}
