package kessler.testing.stack;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/** A stack from {@code kessler up}. Closing it is {@code kessler down}. */
public final class Stack implements AutoCloseable {
    private final Cli cli;
    private final Thread downAtExit;
    private JsonNode report;

    private Stack(Cli cli, JsonNode report) {
        this.cli = cli;
        this.report = report;
        downAtExit = new Thread(() -> cli.run("down"));
        Runtime.getRuntime().addShutdownHook(downAtExit);
    }

    /** Unless the options name a port, any is asked for: suites that run at once must not race for the default. */
    public static Stack up(Cli cli, Object... options) {
        List<Object> all = new ArrayList<>(List.of(options));
        if (!all.contains("--port")) {
            all.addAll(List.of("--port", ThreadLocalRandom.current().nextInt(20_000, 32_000)));
        }
        return new Stack(cli, runUp(cli, all.toArray()));
    }

    /** Starts what has stopped, applies the options, and waits until all is ready. */
    public void upAgain(Object... options) {
        report = runUp(cli, options);
    }

    public Cli cli() {
        return cli;
    }

    /** The planner, which is the way to every route. */
    public Rest rest() {
        return new Rest(report.path("url").asText());
    }

    /** As {@code kessler status} names them: broker, ephemeris, planner, transfer, transfer-2, validator. */
    public List<String> names() {
        return elements(report.path("processes"))
                .map(entry -> entry.path("name").asText())
                .toList();
    }

    public String address(String name) {
        return entry(name).path("address").asText();
    }

    public ProcessHandle process(String name) {
        return ProcessHandle.of(entry(name).path("pid").asLong())
                .orElseThrow(() -> new AssertionError("the " + name + " has ended"));
    }

    /** The workers of a kind, search or transfer, that the planner has heard from. */
    public List<JsonNode> workers(String kind) {
        return elements(rest().get("/workers"))
                .filter(worker -> worker.path("kind").asText().equals(kind))
                .toList();
    }

    /** The sum over the labels of one of a service's Prometheus metrics. */
    public double metric(String name, String metric) {
        return new Rest(address(name))
                .text("/q/metrics")
                .lines()
                .filter(line -> line.startsWith(metric + " ") || line.startsWith(metric + "{"))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
                .sum();
    }

    @Override
    public void close() {
        cli.run("down");
        Runtime.getRuntime().removeShutdownHook(downAtExit);
    }

    private JsonNode entry(String name) {
        return elements(report.path("processes"))
                .filter(entry -> entry.path("name").asText().equals(name))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + name + " in " + report));
    }

    private static Stream<JsonNode> elements(JsonNode array) {
        return StreamSupport.stream(array.spliterator(), false);
    }

    private static JsonNode runUp(Cli cli, Object... options) {
        Object[] arguments =
                Stream.concat(Stream.of("up", "--json"), Arrays.stream(options)).toArray();
        return Rest.parse(cli.run(arguments).out());
    }
}
