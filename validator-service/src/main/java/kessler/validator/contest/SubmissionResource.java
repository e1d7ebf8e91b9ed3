package kessler.validator.contest;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.infrastructure.Infrastructure;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import kessler.kit.Secrets;
import kessler.kit.http.ApiError;
import kessler.kit.http.Inputs;
import kessler.kit.http.StrictQuery;
import kessler.kit.store.Idempotency;
import kessler.kit.store.StorageException;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.validator.contest.Submission.Status;
import kessler.validator.contest.SubmissionStore.Upload;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.security.SecurityRequirement;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

/** What a team does with its own missions. Its token says which team it is. */
@Path("/contests")
@Produces(MediaType.APPLICATION_JSON)
@StrictQuery
@SecurityRequirement(name = "token")
@Tag(name = "Submissions")
public class SubmissionResource {
    private static final int PATIENCE_S = 20;

    private final ContestStore contests;
    private final TeamStore teams;
    private final SubmissionStore submissions;
    private final Judge judge;

    SubmissionResource(ContestStore contests, TeamStore teams, SubmissionStore submissions, Judge judge) {
        this.contests = contests;
        this.teams = teams;
        this.submissions = submissions;
        this.judge = judge;
    }

    @POST
    @Path("{contest}/missions")
    @Blocking
    @Consumes(MediaType.WILDCARD)
    @Operation(
            operationId = "submitMission",
            summary = "Submit a mission. The body is its file",
            description = "An invalid mission gets a 422, and one that conflicts with the team's others a 409."
                    + " Both problems have the members submission and failures")
    @APIResponse(
            responseCode = "201",
            description = "Accepted",
            content = @Content(schema = @Schema(implementation = Submission.class)))
    @APIResponse(
            responseCode = "202",
            description = "Stored and stamped; the verdict will be at Location",
            content = @Content(schema = @Schema(implementation = Submission.class)))
    public CompletionStage<RestResponse<Submission>> submit(
            @PathParam("contest") String contestId,
            @QueryParam("file") @Parameter(description = "The file's name, for messages") @Nullable String file,
            @QueryParam("replaces")
                    @Parameter(
                            description =
                                    "The ids of the submissions that go if this is accepted, with commas between them")
                    @Nullable
                    String replaces,
            @HeaderParam(Idempotency.HEADER) @Nullable String key,
            HttpHeaders headers,
            InputStream body)
            throws IOException {
        byte[] content = body.readNBytes(MissionFile.MAX_TIMELINE_BYTES + 1);
        // After the last byte, so that nobody can hold an early stamp by sending slowly; before anything that waits.
        Instant receivedAt = ContestResource.now();
        Contest contest = contests.get(contestId);
        Team team = team(contest, headers);
        Inputs.refuseForm(headers);
        String text = text(contest, content);
        String usualName = MissionFile.isTimeline(text) ? "mission.json" : "mission.txt";
        Upload upload = new Upload(
                file == null ? usualName : Inputs.name("file", file),
                text,
                Inputs.items(replaces).stream().distinct().toList(),
                receivedAt);
        Submission stored = submissions.receive(contest, team, upload, key);
        if (stored.status() != Status.PENDING) {
            return CompletableFuture.completedFuture(answer(team, stored));
        }
        // No thread waits for the verdict, so a long queue does not delay the stamps of those who come later.
        return judge.judged(team, stored.id())
                .completeOnTimeout(null, PATIENCE_S, TimeUnit.SECONDS)
                .thenApplyAsync(unused -> answer(team, latest(team, stored)), Infrastructure.getDefaultWorkerPool());
    }

    private String text(Contest contest, byte[] content) {
        if (content.length > MissionFile.MAX_BYTES
                && !RulesFile.parse(contests.rulesYaml(contest.id()), "rules").isEarth()) {
            throw ApiError.tooLarge("a mission file has at most " + MissionFile.MAX_BYTES + " bytes (check 1)");
        }
        if (content.length > MissionFile.MAX_TIMELINE_BYTES) {
            throw ApiError.tooLarge("a timeline has at most " + MissionFile.MAX_TIMELINE_BYTES + " bytes (check T1)");
        }
        return new String(content, UTF_8);
    }

    /** What is stored must be acknowledged, even if the database has gone away since. */
    private Submission latest(Team team, Submission stored) {
        try {
            return submissions.get(team, stored.id());
        } catch (StorageException e) {
            return stored;
        }
    }

    private static RestResponse<Submission> answer(Team team, Submission submission) {
        RestResponse.Status status = switch (submission.status()) {
            case PENDING -> RestResponse.Status.ACCEPTED;
            case ACCEPTED, WITHDRAWN, REPLACED -> RestResponse.Status.CREATED;
            case INVALID -> throw about(submission, ApiError.unprocessable(submission.reason()));
            case CONFLICTING -> throw about(submission, ApiError.conflict(submission.reason()));
        };
        return RestResponse.ResponseBuilder.create(status, submission)
                .header(HttpHeaders.LOCATION, "/contests/" + team.contestId() + "/missions/" + submission.id())
                .build();
    }

    private static ApiError about(Submission submission, ApiError problem) {
        return problem.with("submission", submission.id()).with("failures", submission.failures());
    }

    @GET
    @Path("{contest}/team")
    @Operation(operationId = "getTeam", summary = "The team whose token this is")
    public Team identify(@PathParam("contest") String contestId, HttpHeaders headers) {
        return team(contests.get(contestId), headers);
    }

    @GET
    @Path("{contest}/missions")
    @Operation(operationId = "listSubmissions", summary = "All that the team has submitted, oldest first")
    public List<Submission> list(@PathParam("contest") String contestId, HttpHeaders headers) {
        return submissions.list(team(contests.get(contestId), headers));
    }

    @GET
    @Path("{contest}/missions/{id}")
    @Operation(operationId = "getSubmission", summary = "One of the team's submissions")
    public Submission get(@PathParam("contest") String contestId, @PathParam("id") String id, HttpHeaders headers) {
        return submissions.get(team(contests.get(contestId), headers), id);
    }

    @GET
    @Path("{contest}/missions/{id}/file")
    @Produces("text/plain;charset=UTF-8")
    @Operation(operationId = "getSubmissionFile", summary = "The file of one of the team's submissions")
    public String file(@PathParam("contest") String contestId, @PathParam("id") String id, HttpHeaders headers) {
        return submissions.text(team(contests.get(contestId), headers), id);
    }

    @DELETE
    @Path("{contest}/missions/{id}")
    @Operation(operationId = "withdrawSubmission", summary = "Withdraw an accepted mission")
    public Submission withdraw(
            @PathParam("contest") String contestId, @PathParam("id") String id, HttpHeaders headers) {
        Instant receivedAt = ContestResource.now();
        Contest contest = contests.get(contestId);
        return submissions.withdraw(contest, team(contest, headers), id, receivedAt, judge.validatorOf(contest));
    }

    private Team team(Contest contest, HttpHeaders headers) {
        String token = Secrets.token(headers::getHeaderString)
                .orElseThrow(() -> ApiError.unauthorised("send the team's token as " + Secrets.TOKEN_FORMS));
        return teams.withToken(contest.id(), token)
                .orElseThrow(() -> ApiError.unauthorised(
                        "no team of this contest has this token. The organiser can issue a new one"));
    }
}
