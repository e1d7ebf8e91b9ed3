package kessler.planner.api;

import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import kessler.kit.http.ApiError;
import kessler.kit.http.Caller;
import kessler.kit.http.Gate;
import kessler.kit.http.Lanes;
import kessler.messages.ProblemRef;
import kessler.messages.Task;
import kessler.messages.TaskResult;
import kessler.messages.Wire;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.orbits.text.Numbers;
import kessler.planner.work.TaskQueues;
import kessler.scenario.Scenario;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Single legs, for the console's explorer and for other tools. */
@Path("/legs")
@Tag(name = "Legs")
@Produces(MediaType.APPLICATION_JSON)
public class LegsResource {
    /** All single legs together get one job's share of the workers. */
    private static final String JOB_ID = "legs";

    private static final int MAX_WAITING = 64;
    private static final int MAX_DEPARTURES = 1000;
    private static final int MAX_DURATIONS = 100;
    private static final int SMALL_MAP_CELLS = 10_000;
    private static final int MAPS_AT_ONCE = 2;
    private static final int MAPS_WAITING = 16;
    private static final Duration PATIENCE = Duration.ofSeconds(90);
    private static final Duration PATIENCE_WITH_NO_WORKER = Duration.ofSeconds(10);

    private final Gate flights = new Gate("legs", MAX_WAITING, 0);
    private final Lanes maps = new Lanes("maps", SMALL_MAP_CELLS, MAPS_AT_ONCE, MAPS_WAITING);
    private final RequestValues values;
    private final TaskQueues queues;

    LegsResource(RequestValues values, TaskQueues queues) {
        this.values = values;
        this.queues = queues;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "flyLeg", summary = "Fly one leg on a transfer worker")
    public LegAnswer fly(@Nullable NewLeg body, @Context HttpServerResponse response) {
        NewLeg leg = RequestValues.required(body, "the body");
        Catalogue catalogue = values.catalogue(leg.catalogue());
        Rules rules = values.rules(leg.rules(), leg.plan(), catalogue);
        Caller caller = Caller.of(response);
        TaskResult result = flights.pass(caller, () -> ask(request(leg, catalogue, rules), caller));
        if (result instanceof TaskResult.Flown flown) {
            return LegAnswer.of(flown.mission(), rules);
        } else if (result instanceof TaskResult.TaskFailed failed) {
            throw failed.badInput()
                    ? ApiError.unprocessable(failed.reason())
                    : new ApiError(500, "the transfer worker failed with " + failed.reason() + ". Its log has more");
        }
        return LegAnswer.infeasible(((TaskResult.Unflyable) result).reason());
    }

    @GET
    @Path("/map")
    @Operation(
            operationId = "mapLegByQuery",
            summary = "Estimate a leg's delta-v over departure date and duration",
            description = "The departures span the rules' window unless startMjd2000 or endMjd2000 is given")
    public LegMap map(
            @RestQuery @Nullable String catalogue,
            @RestQuery @Nullable String rules,
            @RestQuery @Nullable String plan,
            @RestQuery @Nullable Integer fromId,
            @RestQuery @Nullable Integer toId,
            @RestQuery @Nullable Double startMjd2000,
            @RestQuery @Nullable Double endMjd2000,
            @RestQuery @DefaultValue("" + NewLegMap.DEPARTURES) int departures,
            @RestQuery @DefaultValue("" + NewLegMap.DURATIONS) int durations,
            @Context HttpServerResponse response) {
        return mapOfBody(
                new NewLegMap(catalogue, rules, plan, fromId, toId, startMjd2000, endMjd2000, departures, durations),
                response);
    }

    @POST
    @Path("/map")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "mapLeg", summary = "The same map, for rules that are too long for an address")
    public LegMap mapOfBody(@Nullable NewLegMap body, @Context HttpServerResponse response) {
        NewLegMap asked = RequestValues.required(body, "the body");
        int departures = Objects.requireNonNullElse(asked.departures(), NewLegMap.DEPARTURES);
        int durations = Objects.requireNonNullElse(asked.durations(), NewLegMap.DURATIONS);
        Catalogue objects = values.catalogue(asked.catalogue());
        Scenario scenario = Scenario.of(objects, values.rules(asked.rules(), asked.plan(), objects));
        List<Debris> ends = ends(objects, asked.fromId(), asked.toId());
        MappedLeg leg = new MappedLeg(ends.get(0), ends.get(1), scenario);
        double start = RequestValues.epoch(
                Objects.requireNonNullElseGet(asked.startMjd2000(), leg::firstDepartureMjd2000), "startMjd2000");
        double end = RequestValues.epoch(
                Objects.requireNonNullElseGet(asked.endMjd2000(), () -> Math.max(start, leg.lastDepartureMjd2000())),
                "endMjd2000");
        if (end < start) {
            throw ApiError.unprocessable("endMjd2000 is before startMjd2000. Swap them");
        }
        List<Double> departuresMjd2000 =
                LegMap.evenly(start, end, RequestValues.between(1, MAX_DEPARTURES, departures, "departures"));
        int cells = departures * RequestValues.between(1, MAX_DURATIONS, durations, "durations");
        Caller caller = Caller.of(response);
        return maps.pass(cells, caller, () -> LegMap.of(leg, departuresMjd2000, durations, caller));
    }

    private Task.LegRequest request(NewLeg leg, Catalogue catalogue, Rules rules) {
        List<Debris> ends = ends(catalogue, leg.fromId(), leg.toId());
        double departure = RequestValues.epoch(leg.departureMjd2000(), "departureMjd2000");
        double arrival = RequestValues.epoch(leg.arrivalMjd2000(), "arrivalMjd2000");
        double slackDays = Objects.requireNonNullElse(leg.slackDays(), 0.0);
        if (!(slackDays >= 0 && slackDays <= rules.maxLegDays())) {
            throw ApiError.unprocessable("slackDays is " + Numbers.exact(slackDays) + ". Give a number from 0 to "
                    + Numbers.exact(rules.maxLegDays()));
        }
        var problem = new ProblemRef(catalogue.hash(), RequestValues.text(rules));
        int fromId = ends.get(0).id();
        int toId = ends.get(1).id();
        String taskId = Wire.idOf(problem, fromId, toId, departure, arrival, slackDays);
        return new Task.LegRequest(taskId, JOB_ID, problem, fromId, toId, departure, arrival, slackDays);
    }

    private static List<Debris> ends(Catalogue catalogue, @Nullable Integer fromId, @Nullable Integer toId) {
        Debris from = catalogue.get(RequestValues.required(fromId, "fromId"));
        Debris to = catalogue.get(RequestValues.required(toId, "toId"));
        if (from.id() == to.id()) {
            throw ApiError.unprocessable(
                    "fromId and toId are both " + from.id() + ". A leg joins two different debris");
        }
        return List.of(from, to);
    }

    /** Once nobody waits for the task, its worker is told to drop it. */
    private TaskResult ask(Task.LegRequest request, Caller caller) {
        long startNs = System.nanoTime();
        BooleanSupplier giveUp = () -> caller.isGone()
                || System.nanoTime() - startNs
                        > (queues.hasTransferWorker() ? PATIENCE : PATIENCE_WITH_NO_WORKER).toNanos();
        return queues.transfer(List.of(request), giveUp)
                .get(0)
                .orElseThrow(() -> caller.isGone()
                        ? new CancellationException()
                        : ApiError.unavailable(
                                        "no transfer worker answered in time. Check with GET /workers that one runs")
                                .ofKind("no-worker", Map.of()));
    }
}
