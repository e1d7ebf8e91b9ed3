package kessler.planner.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Semaphore;
import kessler.kit.http.ApiError;
import kessler.kit.store.Idempotency;
import kessler.orbits.text.Text;
import kessler.planner.gateway.Gateway;
import kessler.planner.store.HistoryPoint;
import kessler.planner.store.PlanState;
import kessler.planner.store.Plans;
import kessler.planner.store.StoredPlan;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Starts, follows, stops and deletes plans. */
@Path("/plans")
@Tag(name = "Plans")
@Produces(MediaType.APPLICATION_JSON)
public class PlansResource {
    private static final int MAX_PAGE = 1000;
    private static final int MAX_STREAMS = 1000;
    private static final Duration EVENT_PERIOD = Duration.ofMillis(250);

    private final Semaphore streams = new Semaphore(MAX_STREAMS);
    private final Admission admission;
    private final Plans plans;
    private final Gateway gateway;
    private final ObjectMapper json;

    PlansResource(Admission admission, Plans plans, Gateway gateway, ObjectMapper json) {
        this.admission = admission;
        this.plans = plans;
        this.gateway = gateway;
        this.json = json;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "createPlan", summary = "Queue a plan")
    @APIResponse(
            responseCode = "202",
            description = "The plan is stored",
            content = @Content(schema = @Schema(implementation = PlanStatus.class)))
    public RestResponse<PlanStatus> create(
            @HeaderParam(Idempotency.HEADER) @Nullable String key,
            @Nullable NewPlan plan,
            @Context HttpServerRequest request) {
        return accepted(admission.admit(RequestValues.required(plan, "the body"), key, request));
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @Operation(operationId = "createPlan", summary = "Queue a plan")
    @APIResponse(
            responseCode = "202",
            description = "The plan is stored",
            content = @Content(schema = @Schema(implementation = PlanStatus.class)))
    public RestResponse<PlanStatus> upload(
            @HeaderParam(Idempotency.HEADER) @Nullable String key,
            @RequestBody(
                            content =
                                    @Content(
                                            mediaType = MediaType.MULTIPART_FORM_DATA,
                                            schema = @Schema(implementation = PlanUpload.Form.class)))
                    MultipartFormDataInput form,
            @Context HttpServerRequest request)
            throws IOException {
        NewPlan plan = new PlanUpload(form).request(json, file -> gateway.upload(file, request));
        return accepted(admission.admit(plan, key, request));
    }

    @GET
    @Operation(operationId = "listPlans", summary = "List plans, newest first")
    public List<PlanStatus> list(@RestQuery @DefaultValue("100") int limit, @RestQuery @Nullable String before) {
        return plans.list(RequestValues.between(1, MAX_PAGE, limit, "limit"), before).stream()
                .map(PlanStatus::of)
                .toList();
    }

    @GET
    @Path("/{id}")
    @Operation(operationId = "getPlan", summary = "A plan's state and progress")
    public PlanStatus status(@RestPath String id) {
        return PlanStatus.of(plans.get(id));
    }

    @DELETE
    @Path("/{id}")
    @Operation(
            operationId = "stopPlan",
            summary = "Stop a plan, and keep its best campaign",
            description = "With now=true it does not fly its latest plan first")
    @APIResponse(
            responseCode = "202",
            description = "It is stopping",
            content = @Content(schema = @Schema(implementation = PlanStatus.class)))
    @APIResponse(responseCode = "200", description = "It has ended")
    public RestResponse<PlanStatus> stop(@RestPath String id, @RestQuery @DefaultValue("false") String now) {
        if (!now.matches("true|false")) {
            throw ApiError.unprocessable("now is " + Text.quote(now) + ". Give true or false");
        }
        StoredPlan plan = plans.stop(id, Boolean.parseBoolean(now));
        return RestResponse.status(hasEnded(plan) ? Response.Status.OK : Response.Status.ACCEPTED, PlanStatus.of(plan));
    }

    @DELETE
    @Path("/{id}/data")
    @Operation(operationId = "deletePlan", summary = "Delete a plan that has ended, for good")
    @APIResponse(responseCode = "204", description = "The plan and its results are gone")
    public void delete(@RestPath String id) {
        plans.delete(id);
    }

    @GET
    @Path("/{id}/history")
    @Operation(operationId = "getPlanHistory", summary = "The estimated and the validated cost over time")
    public List<HistoryPoint> history(@RestPath String id) {
        return plans.history(plans.get(id).id());
    }

    /** The store is the source, so any replica can serve the stream of any plan. */
    @GET
    @Path("/{id}/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "followPlan",
            summary = "The plan's status, at once and at least every second, until it has ended")
    public Multi<PlanStatus> events(@RestPath String id) {
        StoredPlan first = plans.get(id);
        if (!streams.tryAcquire()) {
            throw ApiError.tooManyRequests(MAX_STREAMS + " streams of events are open. Poll GET /plans/{id} instead");
        }
        Multi<StoredPlan> later = Uni.createFrom()
                .voidItem()
                .onItem()
                .delayIt()
                .by(EVENT_PERIOD)
                .emitOn(Infrastructure.getDefaultWorkerPool())
                .map(tick -> plans.get(id))
                .repeat()
                .whilst(plan -> !hasEnded(plan));
        return Multi.createBy()
                .concatenating()
                .streams(
                        Multi.createFrom().item(first),
                        hasEnded(first) ? Multi.createFrom().<StoredPlan>empty() : later)
                .map(PlanStatus::of)
                .onTermination()
                .invoke(() -> streams.release());
    }

    private static boolean hasEnded(StoredPlan plan) {
        return plan.state() instanceof PlanState.Ended;
    }

    private static RestResponse<PlanStatus> accepted(StoredPlan plan) {
        return RestResponse.ResponseBuilder.accepted(PlanStatus.of(plan))
                .header("Location", "/plans/" + plan.id())
                .build();
    }
}
