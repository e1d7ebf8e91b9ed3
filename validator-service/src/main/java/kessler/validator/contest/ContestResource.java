package kessler.validator.contest;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.time.Instant;
import java.util.List;
import kessler.kit.http.Inputs;
import kessler.kit.http.StrictQuery;
import kessler.kit.kafka.Catalogues;
import kessler.kit.store.Idempotency;
import kessler.kit.store.StoredJson;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.validator.contest.ScoreStore.TeamHistory;
import kessler.validator.contest.TeamStore.TeamToken;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponseSchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jboss.resteasy.reactive.RestStreamElementType;
import org.jspecify.annotations.Nullable;

/** What an organiser does, with the API token, and what anyone may see. */
@Path("/contests")
@Produces(MediaType.APPLICATION_JSON)
@StrictQuery
@Tag(name = "Contests")
public class ContestResource {
    private final Catalogues catalogues;
    private final ContestStore contests;
    private final TeamStore teams;
    private final ScoreStore scores;
    private final LiveBoards live;

    record TeamRequest(@Nullable String name) {}

    ContestResource(Catalogues catalogues, ContestStore contests, TeamStore teams, ScoreStore scores, LiveBoards live) {
        this.catalogues = catalogues;
        this.contests = contests;
        this.teams = teams;
        this.scores = scores;
        this.live = live;
    }

    @POST
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "openContest", summary = "Open a contest")
    @APIResponseSchema(value = Contest.class, responseCode = "201", responseDescription = "Stored")
    public RestResponse<Contest> open(
            @HeaderParam(Idempotency.HEADER) @Nullable String key, @Nullable ContestRequest body) {
        ContestRequest request = Inputs.required("the body", body);

        Catalogue catalogue = catalogues.requireLatest(Inputs.required("catalogue", request.catalogue()));
        Rules rules = request.checkedRules(catalogue).datedFor(catalogue);
        rules.requireFits(catalogue);
        Contest contest = contests.add(
                () -> request.toContest(Ids.next(), catalogue, rules, now()),
                RulesFile.write(rules),
                key,
                StoredJson.write(request));
        return RestResponse.ResponseBuilder.create(RestResponse.Status.CREATED, contest)
                .header(HttpHeaders.LOCATION, "/contests/" + contest.id())
                .build();
    }

    @GET
    @Operation(operationId = "listContests", summary = "The contests; the last to close comes first")
    public List<Contest> list() {
        return contests.list();
    }

    @GET
    @Path("{contest}")
    @Operation(operationId = "getContest", summary = "A contest")
    public Contest get(@PathParam("contest") String id) {
        return contests.get(id);
    }

    @GET
    @Path("{contest}/rules")
    @Produces("application/yaml")
    @Operation(
            operationId = "getContestRules",
            summary = "A contest's rules file. The contest's own base cost takes the place of the one in it")
    public String rules(@PathParam("contest") String id) {
        return contests.rulesYaml(id);
    }

    @POST
    @Path("{contest}/teams")
    @Consumes(MediaType.APPLICATION_JSON)
    @Operation(operationId = "enterTeam", summary = "Enter a team, and issue its token")
    @APIResponseSchema(value = TeamToken.class, responseCode = "201", responseDescription = "Stored")
    public RestResponse<TeamToken> enter(
            @PathParam("contest") String id,
            @HeaderParam(Idempotency.HEADER) @Nullable String key,
            @Nullable TeamRequest body) {
        String name = Inputs.name("name", Inputs.required("the body", body).name());
        return secret(RestResponse.Status.CREATED, teams.add(contests.get(id), name, now(), key));
    }

    @POST
    @Path("{contest}/teams/{team}/token")
    @Operation(operationId = "renewTeamToken", summary = "Issue a new token for a team, and end its old one")
    public RestResponse<TeamToken> renewToken(
            @PathParam("contest") String id,
            @PathParam("team") String teamId,
            @HeaderParam(Idempotency.HEADER) @Nullable String key) {
        return secret(
                RestResponse.Status.OK,
                teams.renewToken(new Team(teamId, contests.get(id).id()), key));
    }

    @GET
    @Path("{contest}/leaderboard")
    @Operation(operationId = "getLeaderboard", summary = "The teams, in the order of their best scores")
    public Leaderboard leaderboard(@PathParam("contest") String id) {
        return scores.leaderboard(contests.get(id));
    }

    @GET
    @Path("{contest}/leaderboard/events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    @RestStreamElementType(MediaType.APPLICATION_JSON)
    @Operation(
            operationId = "followLeaderboard",
            summary = "The leaderboard as server-sent events: now, and after each change")
    public Multi<Leaderboard> events(@PathParam("contest") String id) {
        return live.watch(contests.get(id));
    }

    @GET
    @Path("{contest}/history")
    @Operation(operationId = "getContestHistory", summary = "Every score that each team has had")
    public List<TeamHistory> history(@PathParam("contest") String id) {
        return scores.history(contests.get(id));
    }

    private static RestResponse<TeamToken> secret(RestResponse.Status status, TeamToken token) {
        return RestResponse.ResponseBuilder.create(status, token)
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    /** To the millisecond, as times are stored. */
    static Instant now() {
        return Instant.ofEpochMilli(System.currentTimeMillis());
    }
}
