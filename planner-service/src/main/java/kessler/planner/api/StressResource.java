package kessler.planner.api;

import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kessler.kit.http.ApiError;
import kessler.kit.http.Caller;
import kessler.kit.http.Gate;
import kessler.kit.kafka.Catalogues;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.planner.store.Best;
import kessler.planner.store.PlanState;
import kessler.planner.store.Plans;
import kessler.planner.store.StressReports;
import kessler.transfers.stress.Stress;
import kessler.transfers.stress.StressOptions;
import kessler.transfers.stress.StressReport;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** How sure the Δv of an ended plan is. */
@Path("/plans/{id}/stress")
@Tag(name = "Results")
@Produces(MediaType.APPLICATION_JSON)
public class StressResource {
    private static final int THREADS = 2;
    private static final int TESTS_WAITING = 4;

    private final Gate tests = new Gate("stress tests", 1, TESTS_WAITING);
    private final Plans plans;
    private final StressReports reports;
    private final Catalogues catalogues;

    StressResource(Plans plans, StressReports reports, Catalogues catalogues) {
        this.plans = plans;
        this.reports = reports;
        this.catalogues = catalogues;
    }

    @POST
    @Operation(
            operationId = "runStressTest",
            summary = "Test the campaign's delta-v against drag, solar activity, node errors and late starts",
            description = "Answers when the test is done, and keeps the report. Hanging up cancels it")
    public StressReport stress(
            @RestPath String id,
            @RestQuery @Nullable Integer samples,
            @RestQuery @DefaultValue("1") long seed,
            @Context HttpServerResponse response) {
        Rules rules = RulesFile.parse(plans.input(id).rules(), "rules");
        Stress.requireEarth(rules);
        Best best = finalCampaign(id);
        Catalogue catalogue = catalogues.require(best.campaign().catalogue());
        Map<String, Mission> missions = new LinkedHashMap<>();
        best.missions().forEach(file -> missions.put(file.file(), MissionFile.parse(file.text(), file.file())));
        StressOptions usual = StressOptions.usualFor(rules, List.copyOf(missions.values()), seed);
        int count = RequestValues.between(
                StressOptions.LEAST_SAMPLES,
                usual.samples(),
                Objects.requireNonNullElse(samples, usual.samples()),
                "samples");
        StressOptions options = new StressOptions(count, seed, usual.flownStarts());
        Caller caller = Caller.of(response);
        StressReport report = tests.pass(
                caller,
                () -> Interruptible.run(caller, () -> Stress.run(catalogue, rules, missions, options, THREADS)));
        reports.put(id, report);
        return report;
    }

    @GET
    @Operation(operationId = "getStressReport", summary = "The report of its latest stress test")
    public StressReport latestStress(@RestPath String id) {
        plans.get(id);
        return reports.find(id)
                .orElseThrow(() -> ApiError.notFound("plan " + id + " has had no stress test. Run one first"));
    }

    private Best finalCampaign(String id) {
        if (!(plans.get(id).state() instanceof PlanState.Ended)) {
            throw ApiError.conflict(
                    "plan " + id + " has not ended, so its campaign may still change. Wait, or stop it");
        }
        return plans.best(id)
                .orElseThrow(() -> ApiError.notFound("plan " + id + " ended with no validated campaign to test"));
    }
}
