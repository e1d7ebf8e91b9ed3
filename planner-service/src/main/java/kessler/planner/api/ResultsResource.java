package kessler.planner.api;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.IntStream;
import kessler.console.Report;
import kessler.kit.http.ApiError;
import kessler.kit.http.Caller;
import kessler.kit.http.Gate;
import kessler.kit.http.Inputs;
import kessler.kit.http.Lanes;
import kessler.kit.kafka.Catalogues;
import kessler.messages.MissionText;
import kessler.messages.view.CampaignView;
import kessler.messages.view.Track;
import kessler.orbits.Mission;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.planner.gateway.Gateway;
import kessler.planner.store.Best;
import kessler.planner.store.PlanState;
import kessler.planner.store.Plans;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** A plan's best validated campaign so far, in every form. */
@Path("/plans/{id}")
@Tag(name = "Results")
public class ResultsResource {
    /** The ephemeris of a long mission takes tens of megabytes, which the search must not lack. */
    private static final int FILES_AT_ONCE = 2;

    private static final int FILES_WAITING = 64;
    private static final double SMALL_FILE_DAYS = 100;
    private static final String CAMPAIGN =
            "The ETag of an earlier answer of /best, less its quotes: that campaign, not the latest";

    private static final String CATALOGUE_NAME = "What report.html calls the catalogue, beside its hash";

    private final Gate tracks = new Gate("tracks", FILES_AT_ONCE, FILES_WAITING);
    private final Lanes writers = new Lanes("downloads", SMALL_FILE_DAYS, FILES_AT_ONCE, FILES_WAITING);
    private final ShownCampaigns shown = new ShownCampaigns();
    private final Plans plans;
    private final Catalogues catalogues;
    private final Gateway gateway;
    private final ObjectMapper json;

    ResultsResource(Plans plans, Catalogues catalogues, Gateway gateway, ObjectMapper json) {
        this.gateway = gateway;
        this.plans = plans;
        this.catalogues = catalogues;
        this.json = json;
    }

    @GET
    @Path("/best")
    @Operation(operationId = "getCampaign", summary = "The best validated campaign so far")
    public RestResponse<CampaignView> campaign(@RestPath String id) {
        // In this order, since a plan that ends between the two reads may have found a last campaign.
        boolean mayChange = !(plans.get(id).state() instanceof PlanState.Ended);
        Best best = best(id);
        if (mayChange) {
            shown.keep(id, best);
        }
        return RestResponse.ResponseBuilder.ok(best.campaign())
                .header(HttpHeaders.ETAG, "\"" + ShownCampaigns.tag(best) + "\"")
                .build();
    }

    @GET
    @Path("/missions")
    @Operation(operationId = "listMissions", summary = "Its mission files, in one read")
    public List<MissionText> missions(@RestPath String id) {
        return best(id).missions();
    }

    @GET
    @Path("/missions/{mission}/legs/{leg}/track")
    @Operation(
            operationId = "getLegTrack",
            summary = "The spacecraft's orbit along one leg",
            description = "Missions and legs count from 1")
    public Track track(
            @RestPath String id,
            @RestPath int mission,
            @RestPath int leg,
            @RestQuery @Parameter(description = CAMPAIGN) @Nullable String campaign,
            @Context HttpServerResponse response) {
        return tracks.pass(Caller.of(response), () -> trackOf(best(id, campaign).missions(), mission, leg));
    }

    private static Track trackOf(List<MissionText> missions, int mission, int leg) {
        if (mission < 1 || mission > missions.size()) {
            throw ApiError.notFound(
                    "there is no mission " + mission + ". The campaign has " + missions.size() + ", counted from 1");
        }
        MissionText file = missions.get(mission - 1);
        Mission flown = MissionFile.parse(file.text(), file.file());
        int legs = flown.legDeltaVsMps().size();
        if (leg < 1 || leg > legs) {
            throw ApiError.notFound("there is no leg " + leg + ". The mission has " + legs + ", counted from 1");
        }
        return Track.of(flown, leg - 1);
    }

    @GET
    @Path("/rules")
    @Produces(MediaType.TEXT_PLAIN)
    @Operation(operationId = "getPlanRules", summary = "The plan's rules, as a rules file")
    public String rules(@RestPath String id) {
        return plans.input(id).rules();
    }

    @GET
    @Path("/rules/values")
    @Operation(operationId = "getPlanRuleValues", summary = "The plan's rules, as a file with comments and as values")
    public RuleSheet ruleValues(@RestPath String id) {
        return RuleSheet.of(RulesFile.parse(rules(id), "rules"));
    }

    @GET
    @Path("/files")
    @Operation(operationId = "listCampaignFiles", summary = "The names of its downloads")
    public List<String> files(
            @RestPath String id,
            @RestQuery @Parameter(description = CAMPAIGN) @Nullable String campaign,
            @Context HttpServerRequest request) {
        return downloads(id, best(id, campaign), null, request).names();
    }

    @GET
    @Path("/files/{name}")
    @Produces(MediaType.WILDCARD)
    @Operation(operationId = "getCampaignFile", summary = "One download")
    @APIResponse(responseCode = "200", description = "The file, in the media type of its format")
    public Response file(
            @RestPath String id,
            @RestPath String name,
            @RestQuery @Parameter(description = CAMPAIGN) @Nullable String campaign,
            @RestQuery @Parameter(description = CATALOGUE_NAME) @Nullable String catalogueName,
            @Context HttpServerRequest request) {
        return send(downloads(id, best(id, campaign), catalogueName, request), name, request);
    }

    @GET
    @Path("/front/{launches}")
    @Operation(operationId = "getFrontPoint", summary = "The campaign at one point of its front")
    public CampaignView frontPoint(
            @RestPath String id,
            @RestPath int launches,
            @RestQuery @Parameter(description = CAMPAIGN) @Nullable String campaign) {
        return point(id, campaign, launches).campaign();
    }

    @GET
    @Path("/front/{launches}/{name}")
    @Produces(MediaType.WILDCARD)
    @Operation(
            operationId = "getFrontPointFile",
            summary = "One download of that campaign, such as campaign.zip or report.html")
    @APIResponse(responseCode = "200", description = "The file, in the media type of its format")
    public Response frontFile(
            @RestPath String id,
            @RestPath int launches,
            @RestPath String name,
            @RestQuery @Parameter(description = CAMPAIGN) @Nullable String campaign,
            @Context HttpServerRequest request) {
        return send(downloads(id, point(id, campaign, launches), null, request), name, request);
    }

    /** Its missions are numbered afresh. */
    private Best point(String id, @Nullable String tag, int launches) {
        Best best = best(id, tag);
        List<String> names = best.campaign().frontPoint(launches).missions();
        List<MissionText> taken = best.missions().stream()
                .filter(file -> names.contains(file.file()))
                .toList();
        CampaignView view = CampaignView.of(
                catalogues.require(best.campaign().catalogue()),
                RulesFile.parse(rules(id), "rules"),
                taken.stream()
                        .map(file -> MissionFile.parse(file.text(), file.file()))
                        .toList());
        return new Best(
                view,
                IntStream.range(0, taken.size())
                        .mapToObj(at -> new MissionText(
                                view.missions().get(at).file(), taken.get(at).text()))
                        .toList());
    }

    private Response send(Downloads downloads, String name, HttpServerRequest request) {
        Downloads.Download file = downloads.get(name);
        Caller caller = Caller.of(request.response());
        byte[] content = writers.pass(file.sampledDays(), caller, () -> Interruptible.run(caller, file.content()));
        return file.attached(name, content);
    }

    private Downloads downloads(String id, Best best, @Nullable String catalogueName, HttpServerRequest request) {
        String name = plans.get(id).spec().name();
        return new Downloads(
                new Report.About(
                        name.isBlank() ? "Plan " + id : name,
                        catalogueName == null ? "" : Inputs.name("catalogueName", catalogueName)),
                best,
                rules(id),
                () -> catalogues.require(best.campaign().catalogue()),
                hash -> gateway.populationCsv(hash, request),
                json);
    }

    private Best best(String id, @Nullable String tag) {
        return tag == null ? best(id) : shown.find(id, tag, best(id));
    }

    private Best best(String id) {
        return plans.best(id).orElseThrow(() -> {
            PlanState state = plans.get(id).state();
            return ApiError.notFound("plan " + id + " has no validated campaign. "
                    + (state instanceof PlanState.Ended
                            ? "It ended before one was flown: see its status"
                            : "Ask again when its status shows a validated cost"));
        });
    }
}
