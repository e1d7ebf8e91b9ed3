package kessler.planner.api;

import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import kessler.kit.store.Idempotency;
import kessler.planner.store.Plans;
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
    @Operation(summary = "Queue a plan for each value of one rule", description = "If one is refused, none is stored")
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
    @Operation(summary = "The " + LISTED + " newest sweeps")
    public List<SweepStatus> listSweeps() {
        return sweeps.list(LISTED).stream().map(SweepStatus::of).toList();
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "A sweep's values, each with its plan's status")
    public SweepStatus sweep(@RestPath String id) {
        return SweepStatus.of(sweeps.get(id));
    }

    /** The last go first, so that none starts in the room that a stopped one leaves. */
    @DELETE
    @Path("/{id}")
    @Operation(summary = "Stop a sweep's plans, and keep their best campaigns")
    public SweepStatus stopSweep(@RestPath String id) {
        List<StoredSweep.Point> points = sweeps.get(id).points();
        for (int index = points.size() - 1; index >= 0; index--) {
            plans.stop(points.get(index).plan().id(), false);
        }
        return sweep(id);
    }
}
