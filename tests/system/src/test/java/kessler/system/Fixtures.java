package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.testing.Referee;
import kessler.testing.Shared;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;
import kessler.testing.stack.Wait;

/** What the system tests share. */
final class Fixtures {
    /** A step limit that is over in a moment, and that gives a campaign however loaded the machine is. */
    static final int FEW_STEPS = 2;

    /** A step limit that is never reached: the job runs until it is stopped. */
    static final int ENDLESS_STEPS = 100_000;

    static final String SMALL_POPULATION = "--param=population=2";

    private Fixtures() {}

    /** Starts a light job on a generated catalogue, and gives its id. */
    static String submit(Rest rest, int size, int seed, int steps) {
        String catalogue = rest.post("/catalogues/generated", Map.of("size", size, "seed", seed))
                .path("hash")
                .asText();
        Map<String, Integer> parameters = Map.of("population", 2, "iterations", 500);
        return rest.post("/plans", Map.of("catalogue", catalogue, "stepLimit", steps, "parameters", parameters))
                .path("id")
                .asText();
    }

    /** Waits for the job's first validated campaign, and spares it the dear flights that would follow. */
    static void stopOnceValidated(Rest rest, String jobId) {
        Wait.until("a campaign of the job " + jobId, () -> {
            JsonNode status = rest.get("/plans/" + jobId);
            return status.hasNonNull("validated") || status.hasNonNull("endedAt");
        });
        rest.delete("/plans/" + jobId + "?now=true");
        JsonNode end = awaitEnd(rest, jobId);
        assertThat(end.path("state").asText()).as("%s", end).isIn("stopped", "finished");
        assertThat(end.hasNonNull("validated")).as("%s", end).isTrue();
    }

    /** The job's final status. */
    static JsonNode awaitEnd(Rest rest, String jobId) {
        Wait.until(
                "the end of the job " + jobId, () -> rest.get("/plans/" + jobId).hasNonNull("endedAt"));
        return rest.get("/plans/" + jobId);
    }

    /** A generated catalogue in the layout that the referee reads. */
    static Path catalogue(Path directory, int size, long seed) throws IOException {
        return Files.writeString(
                directory.resolve("debris-" + size + "-" + seed + ".csv"),
                CatalogueWriter.official(CatalogueGenerator.generate(size, seed)));
    }

    static JsonNode campaign(Path out) throws IOException {
        return Rest.parse(Files.readString(out.resolve("campaign.json")));
    }

    static void assertRefereeAccepts(Path catalogue, Path missions, double costMeur) {
        Referee.Verdict verdict = Referee.run("--debris", catalogue.toString(), missions.toString());
        assertThat(verdict.lastLine()).as(verdict.output()).startsWith("VALID");
        assertThat(Double.parseDouble(verdict.lastLine().replaceFirst(".*cost=", "")))
                .isCloseTo(costMeur, within(1e-3));
    }

    /** Where an outside program is not on the PATH the test is skipped or, in CI, fails. */
    static Path requireProgram(String name) {
        return Shared.program(name);
    }

    /** Sends one of a stack's processes a signal, such as STOP or CONT. */
    static void signal(Stack stack, String name, String signal) {
        String command = "kill -" + signal + " " + stack.process(name).pid();
        assertThat(stack.cli().startProgram(List.of("/bin/sh", "-c", command)).exitCode())
                .isZero();
    }

    static ServerSocket occupyAPort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    /** One that has ended and waits to be reaped is still alive to Java, but has no command. */
    static List<ProcessHandle> stillRunning(List<ProcessHandle> processes) {
        return processes.stream()
                .filter(process -> process.isAlive() && process.info().command().isPresent())
                .toList();
    }
}
