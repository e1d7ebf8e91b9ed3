package kessler.benchmarks.scale;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import kessler.testing.stack.Stack;

/** Asks a stack's planner for many legs at once, and measures what that takes. */
final class LegBatches {
    /** Enough to keep a queue at the planner, so that no worker waits for a client. */
    private static final int CLIENTS = 8;

    private static final String CLIENT = "client";

    /** Moves each request's arrival, by under a millisecond, so that no two requests are the same task. */
    private static final double NUDGE_DAYS = 1e-9;

    private final Stack stack;
    private final String catalogue;
    private final String rules;
    private long requestCount;

    record Leg(int fromId, int toId, double departureMjd2000, double arrivalMjd2000, double slackDays) {}

    /** @param cpuSeconds the processor time of each process of the stack, by its name, and of this client */
    record Measurement(int tasks, int flown, double wallSeconds, Map<String, Double> cpuSeconds) {
        double cpuMsPerTask(String process) {
            return 1000 * cpuSeconds.getOrDefault(process, Double.NaN) / tasks;
        }

        double totalCpuSeconds() {
            return cpuSeconds.values().stream().mapToDouble(Double::doubleValue).sum();
        }
    }

    LegBatches(Stack stack, String catalogue, String rules) {
        this.stack = stack;
        this.catalogue = catalogue;
        this.rules = rules;
    }

    /** Asks for so many legs, going round the list as often as that takes. */
    Measurement fly(List<Leg> legs, int count) {
        List<Map<String, Object>> requests = IntStream.range(0, count)
                .mapToObj(index -> request(legs.get(index % legs.size())))
                .toList();
        ExecutorService clients = Executors.newFixedThreadPool(CLIENTS);
        try {
            Map<String, Double> cpuSeconds = new TreeMap<>(Map.of(CLIENT, -cpuSeconds(CLIENT)));
            stack.names().forEach(name -> cpuSeconds.put(name, -cpuSeconds(name)));
            long startNs = System.nanoTime();
            List<CompletableFuture<JsonNode>> answers = new ArrayList<>();
            requests.forEach(request ->
                    answers.add(CompletableFuture.supplyAsync(() -> stack.rest().post("/legs", request), clients)));
            int flown = (int) answers.stream()
                    .filter(answer -> answer.join().path("flown").asBoolean())
                    .count();
            double wallSeconds = (System.nanoTime() - startNs) / 1e9;
            cpuSeconds.replaceAll((name, lessBefore) -> lessBefore + cpuSeconds(name));
            return new Measurement(count, flown, wallSeconds, cpuSeconds);
        } finally {
            clients.shutdownNow();
        }
    }

    private Map<String, Object> request(Leg leg) {
        return Map.of(
                "catalogue", catalogue,
                "rules", rules,
                "fromId", leg.fromId(),
                "toId", leg.toId(),
                "departureMjd2000", leg.departureMjd2000(),
                "arrivalMjd2000", leg.arrivalMjd2000() - NUDGE_DAYS * ++requestCount,
                "slackDays", leg.slackDays());
    }

    private double cpuSeconds(String name) {
        ProcessHandle process = name.equals(CLIENT) ? ProcessHandle.current() : stack.process(name);
        Duration used = process.info().totalCpuDuration().orElseThrow();
        return used.toNanos() / 1e9;
    }
}
