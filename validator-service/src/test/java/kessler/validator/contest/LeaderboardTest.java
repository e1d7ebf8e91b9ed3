package kessler.validator.contest;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.validator.Samples.CATALOGUE;
import static kessler.validator.Samples.KIT_MEUR;
import static kessler.validator.Samples.LEFT_MEUR;
import static kessler.validator.Samples.assertProblem;
import static kessler.validator.Samples.mission;
import static kessler.validator.Samples.organiser;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.validator.Samples;
import kessler.validator.contest.Submission.Status;
import kessler.validator.contest.SubmissionStore.Upload;
import kessler.validator.contest.TeamStore.TeamToken;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
@Timeout(300)
class LeaderboardTest {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    @Inject
    ObjectMapper json;

    @Inject
    SubmissionStore submissions;

    private Contest contest;
    private String path;

    @BeforeEach
    void openContest() throws Exception {
        TestKafka.publish(CATALOGUE);
        contest = json.readValue(open("name", "Trial").asString(), Contest.class);
        path = "/contests/" + contest.id();
    }

    @Test
    void aTeamSubmitsReplacesAndWithdraws() {
        TeamToken team = enter("<i>Ours</i>");

        Response first = submit(team, mission(0, 0), "");
        first.then().statusCode(201).body("status", equalTo("accepted"), "summary.debrisIds", contains(0));
        assertThat(as(team).get(first.header("Location") + "/file").asString()).isEqualTo(mission(0, 0));

        Response repeat = submit(team, mission(0, 1), "?file=again.txt");
        assertProblem(repeat, 409, "again.txt line 1: debris 0 is also removed");
        repeat.then().body("failures.check", contains("C1"));
        assertProblem(submit(team, mission(1, 1, 4), ""), 422, "check 14");

        Response better = submit(team, mission(0, 1), "?replaces=" + first.path("id"));
        as(team).delete(better.header("Location")).then().statusCode(200);

        as(team).get(path + "/missions")
                .then()
                .body("status", contains("replaced", "conflicting", "invalid", "withdrawn"));
        given().get(path + "/history")
                .then()
                .body("name", contains("<i>Ours</i>"), "[0].points.missions", contains(0, 1, 1, 0));
        given().get("/contests").then().body("id", hasItem(contest.id()));
        given().get(path + "/rules").then().body(containsString("isp_s: 340"));
    }

    @Test
    void aContestOfTheEarthModelHasExplicitDatesAndTakesTimelines() {
        path = open("rules", Samples.EARTH_RULES).header("Location");
        TeamToken team = enter("Ours");

        given().get(path + "/rules").then().body(containsString("window_end: 2072"));
        submit(team, Samples.timeline() + " ".repeat(1_000_000), "")
                .then()
                .statusCode(201)
                .body("file", equalTo("mission.json"));
        submit(team, Samples.timeline(), "").then().statusCode(409).body("failures.check", hasItem("C9"));
        assertProblem(submit(team, mission(2, 0), ""), 422, "check T2");
        assertProblem(submit(team, " ".repeat(8_000_001), ""), 413, "check T1");
        assertProblem(open("rules", "base: chemical\nsequences: [[1, 2]]"), 422, "no sequences");
        given().get(path + "/leaderboard").then().body("teams[0].scoreMeur", equalTo(9 * 60f));
    }

    @Test
    void aLongFlightIsJudgedAndThenTheTeamsNextMission() {
        path = open("rules", "window_end: 29000").header("Location");
        TeamToken team = enter("Ours");

        submit(team, Samples.coast(4100, 40e6), "");
        submit(team, mission(0, 0), "").then().statusCode(201);

        as(team).get(path + "/missions").then().body("status", contains("invalid", "accepted"));
    }

    @Test
    void eachTokenOpensOnlyItsOwnDoors() {
        TeamToken ours = enter("Ours");
        TeamToken rival = enter("Rival");
        String mission = submit(ours, mission(0, 0), "").header("Location");

        assertProblem(given().get(mission), 401, "the team's token");
        assertProblem(given().body("1").post(path + "/missions"), 401, "the team's token");
        assertProblem(organiser().get(mission + "/file"), 401, "no team of this contest");
        assertProblem(as(rival).get(mission), 404, "no submission");
        assertProblem(as(rival).get(mission + "/file"), 404, "no submission");
        assertProblem(as(rival).delete(mission), 404, "no submission");
        assertProblem(as(rival).post(path + "/teams/" + ours.id() + "/token"), 401, "not the API token");

        TeamToken renewed =
                organiser().post(path + "/teams/" + ours.id() + "/token").as(TeamToken.class);
        assertProblem(as(ours).get(mission), 401, "no team of this contest");
        as(renewed).get(mission).then().body("status", equalTo("accepted"));
    }

    @Test
    void aRequestSentAgainWithItsKeyCreatesNothingMore() {
        Map<String, Object> body = request("name", "Keyed");
        assertThat(Stream.of(1, 2)
                        .map(turn -> organiser()
                                .header("Idempotency-Key", "contest")
                                .body(body)
                                .post("/contests")
                                .then()
                                .statusCode(201)
                                .extract()
                                .asString())
                        .distinct())
                .hasSize(1);

        TeamToken team = enter("Ours");
        for (int turn = 0; turn < 2; turn++) {
            as(team).header("Idempotency-Key", "mission")
                    .body(mission(0, 0))
                    .post(path + "/missions")
                    .then()
                    .statusCode(201);
        }
        as(team).get(path + "/missions").then().body("status", contains("accepted"));
    }

    @Test
    void badRequestsAreRefused() {
        assertProblem(open("name", " "), 422, "name must be one line");
        assertProblem(open("closesAt", null), 422, "closesAt is missing");
        assertProblem(open("closesAt", "2999-01-01T00:00:00"), 422, "with its zone");
        assertProblem(open("closesAt", 26419), 422, "with its zone");
        assertProblem(open("opensAt", "2999-01-01T00:00:00Z"), 422, "must be after the opening");
        assertProblem(open("openingBaseCostMeur", -1), 422, "from 0 to");
        assertProblem(open("catalogue", "abc"), 422, "there is no catalogue");
        assertProblem(open("rules", "must_remove: [1]"), 422, "values_meur");
        assertProblem(given().get("/contests/none/leaderboard"), 404, "there is no contest");
        assertProblem(given().get("/contests/none/leaderboard/events"), 404, "there is no contest");

        TeamToken team = enter("Ours");
        assertProblem(submit(team, " ".repeat(1_000_001), ""), 413, "at most 1000000 bytes");
        assertProblem(submit(team, "", ""), 422, "check 3");
        assertProblem(submit(team, mission(0, 0), "?replace=1"), 422, "takes file, replaces");
    }

    @Test
    void whatACrashLeftPendingIsJudgedUnasked() {
        Team team = new Team(enter("Ours").id(), contest.id());

        Submission left = submissions.receive(
                contest, team, new Upload("m.txt", mission(0, 0), List.of(), contest.opensAt()), null);

        await().atMost(TestKafka.PATIENCE)
                .until(() -> submissions.get(team, left.id()).status() == Status.ACCEPTED);
    }

    @Test
    void theBoardIsStreamedAtOnceAndAfterEachChange() throws Exception {
        TeamToken team = enter("Ours");

        try (Stream<String> lines = HTTP.send(
                        HttpRequest.newBuilder(address("/leaderboard/events")).build(),
                        HttpResponse.BodyHandlers.ofLines())
                .body()) {
            Iterator<String> events = lines.filter(line -> line.startsWith("data:"))
                    .map(line -> line.substring("data:".length()))
                    .distinct()
                    .iterator();
            assertThat(json.readValue(events.next(), Leaderboard.class)
                            .teams()
                            .get(0)
                            .missions())
                    .isZero();

            submit(team, mission(0, 0), "");

            assertThat(json.readValue(events.next(), Leaderboard.class)).isEqualTo(board());
            assertThat(board().teams().get(0).missions()).isEqualTo(1);
        }
    }

    /** Ten teams of five clients. Each client sends a mission of its own, and one that its team-mates send too. */
    @Test
    void fiftyClientsAtOnceLoseNothingAndEachIsStampedOnReceipt() throws Exception {
        List<TeamToken> teams =
                IntStream.range(0, 10).mapToObj(team -> enter("Team " + team)).toList();
        CyclicBarrier together = new CyclicBarrier(50);
        List<Callable<List<Receipt>>> clients = new ArrayList<>();
        for (TeamToken team : teams) {
            IntStream.range(0, 5)
                    .forEach(client -> clients.add(() -> {
                        together.await();
                        return List.of(send(team, mission(client, client)), send(team, mission(9, 9)));
                    }));
        }

        List<Receipt> receipts = new ArrayList<>();
        ExecutorService threads = Executors.newCachedThreadPool();
        for (Future<List<Receipt>> client : threads.invokeAll(clients)) {
            receipts.addAll(client.get());
        }
        threads.shutdown();
        await().atMost(TestKafka.PATIENCE).until(() -> submissions.pending().isEmpty());

        Map<String, Double> scoresMeur = new HashMap<>();
        assertThat(receipts).extracting(Receipt::id).doesNotHaveDuplicates().hasSize(100);
        for (Receipt receipt : receipts) {
            Submission stored = submissions.get(new Team(receipt.teamId(), contest.id()), receipt.id());
            double share =
                    Duration.between(contest.opensAt(), stored.receivedAt()).toMillis()
                            / (double) Duration.between(contest.opensAt(), contest.closesAt())
                                    .toMillis();
            assertThat(stored.receivedAt()).isBetween(receipt.sentAt(), receipt.answeredAt());
            assertThat(stored.baseCostMeur()).isCloseTo(45 + 10 * share, within(1e-12));
            if (stored.status() == Status.ACCEPTED) {
                scoresMeur.merge(receipt.teamId(), stored.baseCostMeur() + KIT_MEUR, Double::sum);
            }
        }
        assertThat(board().teams()).hasSize(10).allSatisfy(standing -> {
            assertThat(standing.missions()).isEqualTo(6);
            assertThat(standing.scoreMeur()).isCloseTo(scoresMeur.get(standing.id()) + 4 * LEFT_MEUR, within(1e-9));
        });
    }

    private record Receipt(String teamId, String id, Instant sentAt, Instant answeredAt) {}

    private Receipt send(TeamToken team, String mission) throws Exception {
        Instant sentAt = ContestResource.now();
        HttpResponse<String> answer = HTTP.send(
                HttpRequest.newBuilder(address("/missions"))
                        .header("Authorization", "Bearer " + team.token())
                        .POST(HttpRequest.BodyPublishers.ofString(mission))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
        assertThat(answer.statusCode()).as(answer.body()).isIn(201, 202, 409);
        String id = json.readTree(answer.body())
                .get(answer.statusCode() == 409 ? "submission" : "id")
                .asText();
        return new Receipt(team.id(), id, sentAt, Instant.now());
    }

    private URI address(String rest) {
        return URI.create("http://localhost:" + RestAssured.port + path + rest);
    }

    private Leaderboard board() throws Exception {
        return json.readValue(given().get(path + "/leaderboard").asString(), Leaderboard.class);
    }

    private static Map<String, Object> request(String field, Object value) {
        String closesAt = Instant.now().plus(Duration.ofHours(1)).toString();
        Map<String, Object> body =
                new HashMap<>(Map.of("name", "Trial", "catalogue", CATALOGUE.hash(), "closesAt", closesAt));
        body.put(field, value);
        return body;
    }

    private static Response open(String field, Object value) {
        return organiser().body(request(field, value)).post("/contests");
    }

    private TeamToken enter(String name) {
        return organiser().body(Map.of("name", name)).post(path + "/teams").as(TeamToken.class);
    }

    private static RequestSpecification as(TeamToken team) {
        return given().header("Authorization", "Bearer " + team.token());
    }

    private Response submit(TeamToken team, String mission, String query) {
        return as(team).contentType("application/octet-stream")
                .body(mission.getBytes(UTF_8))
                .post(path + "/missions" + query);
    }
}
