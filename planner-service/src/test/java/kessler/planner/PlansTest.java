package kessler.planner;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.planner.Api.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import jakarta.inject.Inject;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import kessler.kit.testing.StackResource;
import kessler.messages.MissionText;
import kessler.messages.view.CampaignView;
import kessler.messages.view.MissionView;
import kessler.messages.view.Track;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.files.RulesFile;
import kessler.planner.api.PlanStatus;
import kessler.planner.store.HistoryPoint;
import kessler.planner.store.PlanInput;
import kessler.planner.store.PlanSpec;
import kessler.planner.store.Plans;
import kessler.planner.store.Runs;
import kessler.planner.store.Standing;
import kessler.planner.store.StoredPlan;
import kessler.scoring.CampaignReport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
@QuarkusTestResource(EchoService.class)
class PlansTest {
    private static final int STEPS = 2;
    private static final Map<String, Integer> QUICK = Map.of("population", 2, "iterations", 200);
    private static String finished;

    @Inject
    Colleagues colleagues;

    @Inject
    Runs runs;

    @Inject
    Plans plans;

    @BeforeEach
    void join() {
        colleagues.join();
    }

    @AfterEach
    void tidy() {
        colleagues.refusing.set(false);
        for (String id : given().get("/plans").<List<String>>path("findAll { it.endedAt == null }.id")) {
            given().delete("/plans/" + id + "?now=true");
            Api.awaitEnd("/plans/" + id);
        }
    }

    /** One undisturbed plan, which several tests read. */
    private static String finished() {
        if (finished == null) {
            finished = Api.start("parameters", QUICK, "stepLimit", STEPS, "name", "<b>first</b>");
            assertThat(Api.awaitEnd(finished))
                    .extracting(PlanStatus::state, PlanStatus::error)
                    .containsExactly("finished", null);
        }
        return finished;
    }

    private static List<MissionText> missions(String plan) {
        return List.of(given().get(plan + "/missions").as(MissionText[].class));
    }

    @Test
    void everyFormOfTheResultShowsTheValidatedCampaign() {
        CampaignReport report = Colleagues.check(Api.RULES, missions(finished()));
        assertThat(report.failures()).isEmpty();
        assertThat(Api.status(finished).validated()).isEqualTo(new Standing(report.costMeur(), 1, 4));
        CampaignView view = given().get(finished + "/best").as(CampaignView.class);
        assertThat(view.costMeur()).isCloseTo(report.costMeur(), within(1e-9));
        assertThat(view.missions().get(0).legs()).hasSize(3);
        List<HistoryPoint> history = List.of(given().get(finished + "/history").as(HistoryPoint[].class));
        assertThat(history).extracting(HistoryPoint::kind).contains("estimated");
        assertThat(history)
                .filteredOn(point -> point.kind().equals("validated"))
                .last()
                .extracting(HistoryPoint::costMeur)
                .isEqualTo(report.costMeur());
        assertThat(given().get(finished + "/missions/1/legs/3/track")
                        .as(Track.class)
                        .epochMjd2000())
                .endsWith(view.missions().get(0).legs().get(2).arrivalMjd2000());
        assertProblem(given().get(finished + "/missions/1/legs/4/track"), 404, "The mission has 3");
        assertProblem(given().get(finished + "/missions/0/legs/1/track"), 404, "The campaign has 1");
        String gauge = "kessler_best_cost_meur{plan=\"" + Api.status(finished).id() + "\"} " + report.costMeur();
        Api.eventually()
                .untilAsserted(
                        () -> assertThat(given().get("/q/metrics").asString()).contains(gauge));
    }

    @Test
    void theArchiveHoldsAllThatItTakesToCheckTheCampaign() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        try (ZipInputStream zip = new ZipInputStream(
                given().get(finished() + "/files/campaign.zip").asInputStream())) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        assertThat(files).containsOnlyKeys("campaign.json", "rules.yaml", "catalogue.csv", "mission-01.txt");
        assertThat(CatalogueReader.read(files.get("catalogue.csv"), "zip").catalogue())
                .isEqualTo(Api.CATALOGUE);
        assertThat(RulesFile.parse(new String(files.get("rules.yaml"), UTF_8), "zip"))
                .isEqualTo(Api.RULES);
        assertThat(new String(files.get("mission-01.txt"), UTF_8))
                .isEqualTo(missions(finished).get(0).text());
        for (String name : given().get(finished + "/files").as(String[].class)) {
            given().get(finished + "/files/" + name)
                    .then()
                    .statusCode(200)
                    .header("Content-Disposition", containsString(name));
        }
        assertThat(given().get(finished + "/files/campaign.json").as(CampaignView.class))
                .isEqualTo(given().get(finished + "/best").as(CampaignView.class));
        assertThat(given().get(finished + "/files/mission-01.oem").asString()).startsWith("CCSDS_OEM_VERS");
        assertThat(given().get(finished + "/files/mission-01.czml").<String>path("[0].id"))
                .isEqualTo("document");
        assertProblem(given().get(finished + "/files/mission-02.txt"), 404, "is no file \"mission-02.txt\"");
    }

    @Test
    void anEarthPlanServesItsTimelinesAndTakesThemBack() {
        String plan = Api.start("rules", Api.EARTH_RULES, "parameters", QUICK, "stepLimit", 1);
        assertThat(Api.awaitEnd(plan).error()).isNull();
        CampaignView view = given().get(plan + "/best").as(CampaignView.class);
        Rules rules = RulesFile.parse(given().get(plan + "/rules").asString(), "rules");
        CampaignReport report = Colleagues.check(rules, missions(plan));
        assertThat(report.failures()).isEmpty();
        assertThat(view.costMeur()).isCloseTo(report.costMeur(), within(1e-9));
        assertThat(view.spentMeur()).isCloseTo(report.missionsCostMeur(), within(1e-9));
        assertThat(view.missions().get(0).visits()).allMatch(visit -> visit.massAssumed());
        MissionView mission = view.missions().get(0);
        assertThat(mission.budgetMps().launch()).isPositive();
        assertThat(mission.massesKg().reserve()).isPositive();
        assertThat(mission.legs()).isNotEmpty().allMatch(leg -> leg.lowestAltitudeKm() >= 450);
        assertThat(given().get(plan + "/missions/1/legs/1/track")
                        .as(Track.class)
                        .epochMjd2000())
                .endsWith(mission.legs().get(0).arrivalMjd2000());
        assertThat(given().get(plan + "/files").as(String[].class)).contains("mission-01.json", "mission-01.oem");
        given().get(plan + "/files/mission-01.json").then().statusCode(200).contentType(ContentType.JSON);

        String next = Api.start("rules", Api.EARTH_RULES, "timeLimitSeconds", 3600, "startFrom", missions(plan));
        assertThat(Api.await(next, status -> status.validated() != null)
                        .validated()
                        .costMeur())
                .isLessThanOrEqualTo(report.costMeur());
    }

    @Test
    void lostTasksAndScoresAreAskedForAgainAndChangeNothing() {
        List<MissionText> undisturbed = missions(finished());
        colleagues.requestsToLose.set(1);
        colleagues.campaignsToLose.set(1);
        String plan = Api.start("parameters", QUICK, "stepLimit", STEPS);
        List<String> events = given().get(plan + "/events")
                .asString()
                .lines()
                .filter(line -> line.startsWith("data:"))
                .toList();
        assertThat(events)
                .anyMatch(event -> event.contains("\"state\":\"running\""))
                .last()
                .asString()
                .contains("\"state\":\"finished\"");
        assertThat(missions(plan)).isEqualTo(undisturbed);
        assertThat(given().get("/q/metrics").asString())
                .containsPattern("kessler_tasks_lost_total\\{topic=\"leg-requests\"} [1-9]");
        assertThat(given().get(plan + "/events").asString().lines().filter(line -> line.startsWith("data:")))
                .hasSize(1);
    }

    @Test
    void aCampaignThatTheValidatorRefusesNeverCounts() {
        colleagues.refusing.set(true);
        String plan = Api.start("parameters", QUICK, "stepLimit", 1);
        PlanStatus status = Api.awaitEnd(plan);
        assertThat(status.state()).isEqualTo("failed");
        assertThat(status.error()).contains("the validator refused", "too heavy");
        assertThat(status.validated()).isNull();
        assertProblem(given().get(plan + "/best"), 404, "has no validated campaign");
    }

    @Test
    void aPlanThatChangesHandsGoesOnAndAStopKeepsItsBest() {
        double startMeur = Api.status(finished()).validated().costMeur();
        String plan = Api.start("parameters", QUICK, "stepLimit", Api.ENDLESS, "startFrom", missions(finished));
        PlanStatus before = Api.await(plan, status -> status.validated() != null);
        assertThat(before.validated().costMeur()).isLessThanOrEqualTo(startMeur);
        // Another replica finds the lease run out, takes the plan, and is itself stopped.
        StoredPlan taken =
                runs.claim(before.id(), Instant.now().plusSeconds(600)).orElseThrow();
        runs.release(taken, new Runs.Report(taken.progress(), List.of(), null));
        Api.await(
                plan,
                status -> status.attempts() == 3
                        && status.elapsedSeconds() > taken.progress().elapsedSeconds());
        given().delete(plan).then().statusCode(202).body("state", equalTo("stopping"));
        PlanStatus after = Api.awaitEnd(plan);
        assertThat(after.state()).isEqualTo("stopped");
        assertThat(after.validated().costMeur())
                .isLessThanOrEqualTo(before.validated().costMeur());
        assertThat(Colleagues.check(Api.RULES, missions(plan)).costMeur())
                .isEqualTo(after.validated().costMeur());
        given().delete(plan).then().statusCode(200);
    }

    @Test
    void plansBeyondTheLimitsWaitAndThenAreRefused() {
        List<String> running = List.of(
                Api.start("parameters", QUICK, "stepLimit", Api.ENDLESS),
                Api.start("parameters", QUICK, "stepLimit", Api.ENDLESS));
        running.forEach(plan -> Api.await(plan, status -> status.estimated() != null));
        List<String> queued = List.of(Api.start(), Api.start());
        queued.forEach(plan -> assertThat(Api.status(plan).state()).isEqualTo("queued"));
        assertProblem(Api.post("/plans"), 429, "KESSLER_PLANNER_MAX_QUEUED");
        queued.forEach(plan -> given().delete(plan).then().statusCode(200).body("state", equalTo("stopped")));
        running.forEach(plan -> given().delete(plan + "?now=true").then().statusCode(202));
        running.forEach(plan -> assertThat(Api.awaitEnd(plan).state()).isEqualTo("stopped"));
        Api.eventually().until(() -> given().get("/workers").<Integer>path("tasks.sum()") == 0);
    }

    @Test
    void aStoredPlanWhoseCatalogueIsGoneFailsAndFreesItsSlot() {
        PlanSpec spec = new PlanSpec("", "e".repeat(32), 4, "anneal", Map.of(), 1, null, (long) Api.ENDLESS);
        for (int count = 0; count < 3; count++) {
            String id = plans.create(spec, new PlanInput(RulesFile.write(Api.RULES), List.of()), 0, null, 2)
                    .id();
            PlanStatus end = Api.awaitEnd("/plans/" + id);
            assertThat(end.state()).isEqualTo("failed");
            assertThat(end.error()).contains(spec.catalogue(), "has been deleted");
            given().delete("/plans/" + id + "/data");
        }
    }

    @Test
    void aPlanIsDeletedForGoodOnlyWhenAskedAndKeepsItsCatalogueUntilThen() {
        String plan = Api.start("parameters", QUICK, "stepLimit", Api.ENDLESS);
        String id = Api.status(plan).id();
        String catalogue = "/catalogues/" + Api.CATALOGUE.hash();
        assertProblem(given().delete(plan + "/data"), 409, "Stop it");
        given().delete(plan + "?now=true");
        Api.awaitEnd(plan);
        given().delete(plan).then().statusCode(200);
        for (String spelling : List.of(catalogue, catalogue + "/", catalogue + ";x", catalogue.replace("a", "%61"))) {
            given().urlEncodingEnabled(false)
                    .delete(spelling)
                    .then()
                    .statusCode(409)
                    .body("plans", hasItem(id));
        }

        given().delete(plan + "/data").then().statusCode(204);
        assertProblem(given().get(plan), 404, "there is no plan");
        assertProblem(given().delete(plan + "/data"), 404, "there is no plan");
        assertThat(given().delete(catalogue).asString()).doesNotContain(id);
    }

    @Test
    void aKeyMakesOnePlan() {
        Supplier<String> post = () -> given().header("Idempotency-Key", "once")
                .contentType(ContentType.JSON)
                .body(Api.body())
                .post("/plans")
                .then()
                .statusCode(202)
                .extract()
                .path("id");
        assertThat(post.get()).isEqualTo(post.get());
    }

    @Test
    void rulesMayBeAnObjectAndAreStoredWithTheCataloguesDates() {
        Map<String, Object> rules = Map.of(
                "model", "earth", "dv_margin", "15%", "alpha_meur_per_kg2", 1e-6, "values_meur", Map.of("2", 90));
        String text = "model: earth\ndv_margin: 0.15\nalpha_meur_per_kg2: 0.000001\nvalues_meur: {2: 90}";
        Rules stored = RulesFile.parse(
                given().get(Api.start("rules", rules) + "/rules").asString(), "stored");
        assertThat(stored.isDated()).isTrue();
        assertThat(stored).isEqualTo(RulesFile.parse(text, "typed").datedFor(Api.CATALOGUE));
        assertProblem(Api.post("/plans", "rules", Map.of("isp", 300)), 422, "isp_s");
        assertProblem(Api.post("/plans", "rules", List.of("isp_s")), 422, "\"rules\" has the wrong type");
    }

    @Test
    void oneCallCanBringItsCatalogue() {
        given().multiPart("catalogue", "debris.csv", Api.CATALOGUE.hash().getBytes(UTF_8))
                .multiPart("rules", "rules.yaml", "isp_s: 321".getBytes(UTF_8))
                .multiPart("plan", "{\"seed\": 7}")
                .post("/plans")
                .then()
                .statusCode(202)
                .body("catalogueSize", equalTo(4), "seed", equalTo(7));
        String id = given().get("/plans?limit=1").path("[0].id");
        assertThat(given().get("/plans/" + id + "/rules").asString()).contains("isp_s: 321");
        assertProblem(
                given().multiPart("catalogue", "refuse").post("/plans?maxAltitudeKm=9"),
                422,
                "refused /catalogues?maxAltitudeKm=9");
        assertProblem(
                given().multiPart("catalogue", "x").multiPart("seed", "3").post("/plans"), 422, "\"seed\" is unknown");
        assertProblem(
                given().multiPart("catalogue", "x")
                        .multiPart("plan", "{\"sead\":3}")
                        .post("/plans"),
                422,
                "\"sead\" is not a known field");
        assertProblem(given().multiPart("rules", "kessler").post("/plans"), 422, "\"catalogue\" is missing");
    }

    @Test
    void badRequestsAreRefusedWithTheirCause() {
        assertProblem(Api.post("/plans", "catalogue", null), 422, "catalogue is missing");
        assertProblem(Api.post("/plans", "catalogue", "debris.csv"), 422, "not a catalogue's hash");
        assertProblem(Api.post("/plans", "catalogue", "0".repeat(32)), 422, "there is no catalogue");
        assertProblem(Api.post("/plans", "rules", "rules.yaml"), 422, "is not a preset");
        assertProblem(Api.post("/plans", "rules", "must_remove: [99]"), 422, "99");
        assertProblem(Api.post("/plans", "strategy", "luck"), 422, "luck");
        assertProblem(Api.post("/plans", "parameters", Map.of("luck", 1)), 422, "luck");
        assertProblem(Api.post("/plans", "parameters", Map.of("luck", "NaN")), 422, "Give a number");
        assertProblem(Api.post("/plans", "timeLimitSeconds", 0), 422, "more than 0");
        assertProblem(Api.post("/plans", "timeLimitSeconds", 1e9), 422, "at most 86400");
        assertProblem(Api.post("/plans", "timeLimitSeconds", 5, "stepLimit", 5), 422, "Keep one");
        assertProblem(Api.post("/plans", "stepLimit", 0), 422, "1 or more");
        assertProblem(Api.post("/plans", "name", "x".repeat(201)), 422, "Cut it to 200");
        assertProblem(Api.post("/plans", "time", "10m"), 422, "timeLimitSeconds");
        assertProblem(
                Api.post("/plans", "startFrom", List.of(Map.of("file", "a.txt"))), 422, "startFrom[0].text is missing");
        assertProblem(
                Api.post("/plans", "startFrom", List.of(Map.of("file", "a.txt", "text", "1,2"))), 422, "a.txt line 1");
        assertProblem(given().contentType(ContentType.JSON).post("/plans"), 422, "the body is missing");
        assertProblem(given().get("/plans?limit=0"), 422, "from 1 to 1000");
        assertProblem(given().delete("/plans/nope?now=yes"), 422, "true or false");
        for (String tail :
                List.of("", "/events", "/history", "/best", "/missions", "/rules", "/files", "/files/campaign.zip")) {
            assertProblem(given().get("/plans/nope" + tail), 404, "there is no plan \"nope\"");
        }
    }
}
