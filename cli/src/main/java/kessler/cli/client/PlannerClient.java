package kessler.cli.client;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.Json;
import kessler.messages.MissionText;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.risk.Population;
import kessler.search.PlanRequest;
import org.jspecify.annotations.Nullable;

/** One planner. A refusal of the user's input is an InputException, and any other failure a CommandFailure. */
public final class PlannerClient {
    private final RestCalls calls;

    record StoredCatalogue(@Nullable String hash) {}

    record StoredSweep(
            @JsonProperty(required = true) String id,
            @JsonProperty(required = true) List<Point> points) {
        record Point(@JsonProperty(required = true) PlanStatus plan) {}
    }

    /** A sweep's plans, in the order of their values. Closing it stops those that have not ended. */
    public record Sweep(List<PlanStatus> plans, Runnable stop) implements AutoCloseable {
        @Override
        public void close() {
            stop.run();
        }
    }

    /** @param upkeep runs before every call, and while a call waits for the server to come back. It gives the address from then on */
    public PlannerClient(URI server, Credentials credentials, UnaryOperator<URI> upkeep) {
        calls = new RestCalls(server, credentials, upkeep);
    }

    public String server() {
        return calls.server();
    }

    /** A plan's catalogue must be uploaded before the plan is submitted. */
    public void upload(Catalogue catalogue, String name) {
        byte[] answer = calls.send(calls.request("/catalogues?name=" + encoded(name))
                .header("Content-Type", "application/octet-stream")
                .POST(BodyPublishers.ofString(CatalogueWriter.withNames(catalogue))));
        if (!catalogue.hash().equals(calls.parse(answer, StoredCatalogue.class).hash())) {
            throw new CommandFailure(server() + " did not store the catalogue as it was sent. "
                    + "Check that it is a Kessler planner of this version");
        }
    }

    /** Stores the objects that a plan chooses from with their population, and gives the hash of the two. */
    public String upload(Catalogue targets, Population population, String name) {
        Map<String, String> parts = new TreeMap<>(Map.of(
                "catalogue",
                CatalogueWriter.withNames(targets),
                "source",
                String.join("\n", population.sources()) + "\n"));
        if (!new Population(targets, List.of()).objects().equals(population.objects())) {
            parts.put("population", CatalogueWriter.withNames(population.objects()));
        }
        String boundary = UUID.randomUUID().toString();
        StringBuilder form = new StringBuilder();
        parts.forEach((part, text) -> form.append("--" + boundary + "\r\nContent-Disposition: form-data; name=\"" + part
                        + "\"; filename=\"" + part + "\"\r\n\r\n")
                .append(text)
                .append("\r\n"));
        return hashIn(calls.parse(
                calls.send(calls.request("/populations?name=" + encoded(name))
                        .header("Content-Type", "multipart/form-data; boundary=" + boundary)
                        .POST(BodyPublishers.ofString(form + "--" + boundary + "--\r\n"))),
                StoredCatalogue.class));
    }

    /** Has the request's candidates chosen and rated in an uploaded population, and gives their catalogue's hash. */
    public String candidates(String population, PlanRequest request) {
        List<Integer> keep = request.startFrom().stream()
                .flatMap(mission -> mission.itinerary().debrisIds().stream())
                .toList();
        return hashIn(post(
                "/populations/" + encoded(population) + "/candidates",
                Map.of("rules", RulesFile.write(request.rules()), "keep", keep),
                StoredCatalogue.class));
    }

    private String hashIn(StoredCatalogue stored) {
        return Optional.ofNullable(stored.hash()).orElseThrow(calls::notAPlanner);
    }

    public PlanStatus submit(PlanRequest request) {
        return submit(request, request.catalogue().hash());
    }

    /** The same, with this stored catalogue in place of the request's. */
    public PlanStatus submit(PlanRequest request, String catalogue) {
        Map<String, Object> plan = plan(request, request.rules());
        plan.put("catalogue", catalogue);
        return post("/plans", plan, PlanStatus.class);
    }

    /** Queues the request's search under these rules, once with each value of the key, and in any uploaded population. */
    public Sweep sweep(
            PlanRequest request, Rules rules, Optional<String> population, RuleKey<?> key, List<String> values) {
        Map<String, Object> plan = plan(request, rules);
        population.ifPresent(hash -> {
            plan.remove("catalogue");
            plan.put("population", hash);
        });
        StoredSweep sweep =
                post("/sweeps", Map.of("plan", plan, "key", key.name(), "values", values), StoredSweep.class);
        return new Sweep(
                sweep.points().stream().map(StoredSweep.Point::plan).toList(),
                () -> calls.send(calls.request("/sweeps/" + encoded(sweep.id())).DELETE()));
    }

    private static Map<String, Object> plan(PlanRequest request, Rules rules) {
        Map<String, Object> body = new HashMap<>(Map.of(
                "catalogue", request.catalogue().hash(),
                "rules", RulesFile.write(rules),
                "strategy", request.strategy(),
                "parameters", request.parameters(),
                "seed", request.seed(),
                "startFrom", texts(request.startFrom())));
        if (request.stepLimit().isPresent()) {
            body.put("stepLimit", request.stepLimit().getAsLong());
        } else {
            body.put("timeLimitSeconds", request.timeLimit().toMillis() / 1000.0);
        }
        return body;
    }

    private <T> T post(String path, Object body, Class<T> type) {
        byte[] answer = calls.send(calls.request(path)
                .header("Content-Type", "application/json")
                .header("Idempotency-Key", UUID.randomUUID().toString())
                .POST(BodyPublishers.ofString(Json.pretty(body))));
        return calls.parse(answer, type);
    }

    public PlanStatus status(String planId) {
        return calls.parse(get(planId, ""), PlanStatus.class);
    }

    /** The plan flies its best for a few seconds more, and ends. */
    public void stop(String planId) {
        calls.send(calls.request("/plans/" + encoded(planId)).DELETE());
    }

    /** Ends the plan with the best that has been validated. */
    public void stopNow(String planId) {
        calls.send(calls.request("/plans/" + encoded(planId) + "?now=true").DELETE());
    }

    /** The best campaign of a plan that has ended with one. */
    public BestPlan best(String planId) {
        return BestPlan.unzip(get(planId, "/files/campaign.zip")).orElseThrow(calls::notAPlanner);
    }

    private static List<MissionText> texts(List<Mission> missions) {
        return IntStream.range(0, missions.size())
                .mapToObj(index -> new MissionText(
                        MissionFile.name(index + 1, missions.get(index)), MissionFile.write(missions.get(index))))
                .toList();
    }

    private byte[] get(String planId, String resource) {
        return calls.send(calls.request("/plans/" + encoded(planId) + resource));
    }

    private static String encoded(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
