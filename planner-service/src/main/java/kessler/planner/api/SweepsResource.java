package kessler.planner.api;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import kessler.exports.tables.Tables;
import kessler.kit.http.Caller;
import kessler.kit.http.Gate;
import kessler.kit.store.Idempotency;
import kessler.orbits.RuleKey;
import kessler.orbits.files.RulesFile;
import kessler.planner.store.Best;
import kessler.planner.store.Plans;
import kessler.planner.store.StoredPlan;
import kessler.planner.store.StoredSweep;
import kessler.planner.store.Sweeps;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** Starts, lists and stops sweeps: plans that differ in one rule. */
@Path("/sweeps")
@Tag(name = "Sweeps")
@Produces(MediaType.APPLICATION_JSON)
public class SweepsResource {
    private static final int LISTED = 100;
    private static final int FILES_WAITING = 64;

    private final Gate writers = new Gate("downloads of sweeps", 1, FILES_WAITING);
    private final Admission admission;
    private final Sweeps sweeps;
    private final Plans plans;

    SweepsResource(Admission admission, Sweeps sweeps, Plans plans) {
        this.admission = admission;
        this.sweeps = sweeps;
        this.plans = plans;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "createSweep",
            summary = "Queue a plan for each value of one rule",
            description = "If one is refused, none is stored")
    @APIResponse(
            responseCode = "202",
            description = "The plans are stored",
            content = @Content(schema = @Schema(implementation = SweepStatus.class)))
    public RestResponse<SweepStatus> createSweep(
            @HeaderParam(Idempotency.HEADER) @Nullable String key,
            @Nullable NewSweep body,
            @Context HttpServerRequest request) {
        StoredSweep sweep = admission.admit(RequestValues.required(body, "the body"), key, request);
        return RestResponse.ResponseBuilder.accepted(SweepStatus.of(sweep))
                .header("Location", "/sweeps/" + sweep.id())
                .build();
    }

    @GET
    @Operation(operationId = "listSweeps", summary = "The " + LISTED + " newest sweeps")
    public List<SweepStatus> listSweeps() {
        return sweeps.list(LISTED).stream().map(SweepStatus::of).toList();
    }

    @GET
    @Path("/{id}")
    @Operation(operationId = "getSweep", summary = "A sweep's values, each with its plan's status")
    public SweepStatus sweep(@RestPath String id) {
        return SweepStatus.of(sweeps.get(id));
    }

    @GET
    @Path("/{id}/files")
    @Operation(
            operationId = "listSweepFiles",
            summary = "The names of a sweep's downloads: its workbook, and each table as CSV")
    public List<String> sweepFiles(@RestPath String id, @Context HttpServerResponse response) {
        return writers.pass(Caller.of(response), () -> downloads(id).names());
    }

    @GET
    @Path("/{id}/files/{name}")
    @Produces(MediaType.WILDCARD)
    @Operation(operationId = "getSweepFile", summary = "One download of a sweep, with each plan's best campaign so far")
    @APIResponse(responseCode = "200", description = "The file, in the media type of its format")
    public Response sweepFile(@RestPath String id, @RestPath String name, @Context HttpServerResponse response) {
        return writers.pass(Caller.of(response), () -> {
            Downloads.Download file = downloads(id).get(name);
            return file.attached(name, file.content().get());
        });
    }

    private Downloads downloads(String id) {
        StoredSweep sweep = sweeps.get(id);
        Tables tables = Tables.ofSweep(RuleKey.named(sweep.key()).orElseThrow());
        for (StoredSweep.Point point : sweep.points()) {
            StoredPlan plan = point.plan();
            tables.add(
                    RulesFile.parse(plans.input(plan.id()).rules(), "rules"),
                    plan.state().label(),
                    plans.best(plan.id()).map(Best::campaign));
        }
        return new Downloads(tables);
    }

    /** The last go first, so that none starts in the room that a stopped one leaves. */
    @DELETE
    @Path("/{id}")
    @Operation(operationId = "stopSweep", summary = "Stop a sweep's plans, and keep their best campaigns")
    public SweepStatus stopSweep(@RestPath String id) {
        List<StoredSweep.Point> points = sweeps.get(id).points();
        for (int index = points.size() - 1; index >= 0; index--) {
            plans.stop(points.get(index).plan().id(), false);
        }
        return sweep(id);
    }
}
