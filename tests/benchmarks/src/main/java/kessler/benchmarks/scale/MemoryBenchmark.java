package kessler.benchmarks.scale;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;

/**
 * Fills a stack with the default heaps to its limit of stored objects, each with the longest name, and then sends the
 * largest requests at once: uploads, queries, validations and legs, over every catalogue, while as many plans run and
 * wait as may.
 */
public final class MemoryBenchmark {
    private static final int CATALOGUES = 25;
    private static final int OBJECTS = 20_000;
    private static final int QUEUED_PLANS = 64;
    private static final String LONG_NAME = "衛" + "x".repeat(199);

    private MemoryBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path directory = Files.createTempDirectory(Cli.root().resolve("tests/benchmarks/target"), "memory-");
        try (Stack stack = Stack.up(Cli.in(directory))) {
            Rest rest = stack.rest();
            long startNanos = System.nanoTime();
            List<String> hashes = IntStream.range(0, CATALOGUES)
                    .mapToObj(seed -> upload(rest, seed))
                    .toList();
            report("Stored " + CATALOGUES * OBJECTS + " objects", startNanos, stack);

            startNanos = System.nanoTime();
            for (int plan = 0; plan < QUEUED_PLANS; plan++) {
                rest.post("/plans", Map.of("catalogue", hashes.get(plan % CATALOGUES), "timeLimitSeconds", 3600));
            }
            report("Sent " + QUEUED_PLANS + " plans", startNanos, stack);

            startNanos = System.nanoTime();
            Map<String, Long> answers = rush(rest, hashes, directory).stream()
                    .map(request -> CompletableFuture.supplyAsync(
                            () -> request.build().method() + " "
                                    + request.build().uri().getPath().replaceAll("[0-9a-f]{32}", "HASH") + " "
                                    + rest.send(request).statusCode(),
                            work -> new Thread(work).start()))
                    .toList()
                    .stream()
                    .collect(Collectors.groupingBy(CompletableFuture::join, TreeMap::new, Collectors.counting()));
            report("Answered " + answers, startNanos, stack);
            System.out.println("Plans: "
                    + rest.get("/plans?limit=" + QUEUED_PLANS).findValuesAsText("state").stream()
                            .collect(Collectors.groupingBy(state -> state, Collectors.counting())));
        }
    }

    private static String upload(Rest rest, int seed) {
        Catalogue catalogue = Catalogue.of(CatalogueGenerator.generate(OBJECTS, seed).debris().stream()
                .map(debris -> new Debris(debris.id(), LONG_NAME, debris.elements()))
                .toList());
        String answer = rest.send(rest.request("/catalogues")
                        .header("Content-Type", "text/plain")
                        .POST(BodyPublishers.ofString(CatalogueWriter.withNames(catalogue))))
                .body();
        return Objects.requireNonNull(Rest.parse(answer).get("hash"), answer).asText();
    }

    /** The large uploads are read whole, and then refused for the limit on stored objects. */
    private static List<HttpRequest.Builder> rush(Rest rest, List<String> hashes, Path directory) throws IOException {
        List<HttpRequest.Builder> requests = new ArrayList<>();
        Path file = Files.writeString(
                directory.resolve("large.tle"),
                Files.readString(Cli.root().resolve("examples/stages/stages.tle"))
                        + (" ".repeat(999) + "\n").repeat(255_000));
        for (int count = 0; count < 4; count++) {
            requests.add(rest.request("/catalogues")
                    .header("Content-Type", "text/plain")
                    .POST(BodyPublishers.ofFile(file)));
        }
        Path sets = mostElementSets(directory);
        requests.add(
                rest.request("/catalogues").header("Content-Type", "text/plain").POST(BodyPublishers.ofFile(sets)));
        List<Map<String, String>> missions = Collections.nCopies(32, Map.of("text", "x".repeat(990_000)));
        for (String hash : hashes) {
            requests.add(rest.request("/catalogues/" + hash + "/objects"));
            requests.add(rest.postRequest("/validations", Map.of("catalogue", hash, "missions", missions)));
            requests.add(rest.postRequest(
                    "/legs",
                    Map.of(
                            "catalogue",
                            hash,
                            "fromId",
                            0,
                            "toId",
                            1,
                            "departureMjd2000",
                            23500,
                            "arrivalMjd2000",
                            23501)));
        }
        return requests;
    }

    /** As many sets as one request may hold, with the longest names. They are more than a catalogue may keep. */
    private static Path mostElementSets(Path directory) throws IOException {
        String header = "OBJECT_NAME,NORAD_CAT_ID,EPOCH,MEAN_MOTION,ECCENTRICITY,INCLINATION,RA_OF_ASC_NODE,"
                + "ARG_OF_PERICENTER,MEAN_ANOMALY,BSTAR";
        Stream<String> rows = IntStream.rangeClosed(1, CatalogueReader.MAX_OBJECTS)
                .mapToObj(
                        id -> LONG_NAME + "," + id + ",2026-09-27T12:00:00,14.2,0.001,71," + id % 360 + ",80,200,1e-5");
        return Files.write(
                directory.resolve("most.csv"),
                Stream.concat(Stream.of(header), rows).toList());
    }

    private static void report(String what, long startNanos, Stack stack) throws IOException {
        System.out.printf("%s in %.0f s%n", what, (System.nanoTime() - startNanos) / 1e9);
        for (String name : List.of("ephemeris", "planner", "transfer", "validator")) {
            String jcmd =
                    Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
            String histogram = stack.cli()
                    .startProgram(
                            List.of(jcmd, Long.toString(stack.process(name).pid()), "GC.class_histogram"))
                    .succeeded()
                    .out()
                    .strip();
            long liveBytes = Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
            boolean ranOut = Files.readString(stack.cli().stateDirectory().resolve("logs/" + name + ".log"))
                    .contains("OutOfMemoryError");
            System.out.printf(
                    "  %-10s %4d MB of heap after a collection%s%n",
                    name, liveBytes / 1_000_000, ranOut ? ", and it RAN OUT of memory" : "");
        }
    }
}
