package kessler.planner;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.planner.Api.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.net.Socket;
import java.net.URI;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kessler.kit.testing.StackResource;
import kessler.kit.testing.TestKafka;
import kessler.messages.Cancellation;
import kessler.messages.MissionText;
import kessler.messages.Topics;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.planner.api.LegAnswer;
import kessler.planner.api.LegMap;
import kessler.scoring.CampaignReport;
import kessler.transfers.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
@QuarkusTestResource(EchoService.class)
class LegsTest {
    @Inject
    Colleagues colleagues;

    @BeforeEach
    void join() {
        colleagues.join();
    }

    private static Response fly(int toId, Double arrivalMjd2000, double slackDays) {
        return Api.post(
                "/legs",
                "fromId",
                0,
                "toId",
                toId,
                "departureMjd2000",
                23500,
                "arrivalMjd2000",
                arrivalMjd2000,
                "slackDays",
                slackDays);
    }

    private static RequestSpecification map() {
        return given().queryParams("catalogue", Api.CATALOGUE.hash(), "fromId", 0, "toId", 2);
    }

    @Test
    void aLegComesWithItsBurnsItsTrackAndAValidMission() {
        LegAnswer answer =
                fly(1, 23503.0, 0.05).then().statusCode(200).extract().as(LegAnswer.class);
        CampaignReport report = Colleagues.check(Api.RULES, List.of(new MissionText("leg.txt", answer.mission())));
        assertThat(report.failures()).isEmpty();
        assertThat(answer.leg().deltaVMps()).isCloseTo(report.deltaVMps(), within(1e-9));
        assertThat(answer.leg().arrivalMjd2000()).isCloseTo(23503, within(0.0501));
        assertThat(answer.track().altitudeM()).allMatch(altitudeM -> altitudeM > 600e3 && altitudeM < 850e3);
    }

    @Test
    void anEarthLegCostsAboutWhatItsMapSays() {
        String rules = new ObjectMapper().valueToTree(Api.EARTH_RULES).toString();
        LegMap map = map().queryParams("rules", rules, "departures", 2, "durations", 3)
                .get("/legs/map")
                .as(LegMap.class);
        for (int row = 0; row < 2; row++) {
            assertThat(map.forbiddenBy().get(row).get(2)).isNull();
            double departure = map.departuresMjd2000().get(row);
            double arrival = departure + map.durationsDays().get(2);
            LegAnswer answer = Api.post(
                            "/legs",
                            "rules",
                            Api.EARTH_RULES,
                            "fromId",
                            0,
                            "toId",
                            2,
                            "departureMjd2000",
                            departure,
                            "arrivalMjd2000",
                            arrival,
                            "slackDays",
                            0.05)
                    .as(LegAnswer.class);
            assertThat(answer.reason()).isNull();
            assertThat(Colleagues.check(
                                    RulesFile.parse(rules, "rules"),
                                    List.of(new MissionText("leg.json", answer.mission())))
                            .failures())
                    .isEmpty();
            assertThat(answer.leg().deltaVMps())
                    .isCloseTo(map.estimatedDeltaVMps().get(row).get(2), within(10.0));
        }
    }

    @Test
    void aLegThatCannotBeFlownHasAReason() {
        LegAnswer answer =
                fly(1, 23500.0001, 0).then().statusCode(200).extract().as(LegAnswer.class);
        assertThat(answer.flown()).isFalse();
        assertThat(answer.reason()).isNotBlank();
    }

    @Test
    void aLegWhoseClientHangsUpIsCancelled() throws Exception {
        colleagues.requestsToLose.set(1);
        byte[] body = new ObjectMapper()
                .writeValueAsBytes(
                        Api.body("fromId", 2, "toId", 3, "departureMjd2000", 23500, "arrivalMjd2000", 23504));
        URI legs = Api.uri("/legs");
        try (Socket client = new Socket(legs.getHost(), legs.getPort())) {
            String head = "POST /legs HTTP/1.1\r\nHost: localhost\r\nContent-Type: application/json\r\nContent-Length: "
                    + body.length + "\r\n\r\n";
            client.getOutputStream().write(head.getBytes(UTF_8));
            client.getOutputStream().write(body);
            Api.eventually().until(() -> colleagues.requestsToLose.get() == 0);
        }
        assertThat(TestKafka.await(
                        Topics.CANCELLATIONS,
                        Cancellation.class,
                        dropped -> dropped.jobId().equals("legs"),
                        1))
                .isNotEmpty();
    }

    @Test
    void badLegsAreRefused() {
        assertProblem(fly(0, 23503.0, 0), 422, "two different debris");
        assertProblem(fly(9, 23503.0, 0), 422, "debris 9 is not in the catalogue");
        assertProblem(fly(1, null, 0), 422, "arrivalMjd2000 is missing");
        assertProblem(fly(1, 2461000.5, 0), 422, "days since the start of 2000");
        assertProblem(fly(1, 23503.0, -1), 422, "slackDays is -1");
        assertProblem(fly(1, 23499.0, 0), 422, "arriv");
        assertProblem(Api.post("/legs", "plan", "some"), 422, "Keep one");
    }

    @Test
    void theMapNamesTheRuleThatForbidsALeg() {
        LegMap map = Api.post(
                        "/legs/map",
                        "fromId",
                        0,
                        "toId",
                        2,
                        "startMjd2000",
                        23484,
                        "endMjd2000",
                        23552,
                        "departures",
                        3,
                        "durations",
                        7)
                .as(LegMap.class);
        assertThat(map.durationsDays()).containsExactly(1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0);
        assertThat(map.forbiddenBy().get(0)).containsOnly("window_start");
        assertThat(map.forbiddenBy().get(1)).containsOnlyNulls();
        assertThat(map.forbiddenBy().get(2))
                .containsExactly(null, null, null, "window_end", "window_end", "window_end", "window_end");

        Map.of("max_propellant_kg", 1, "must_not_remove", 2, "max_kits", 1).forEach((key, value) -> {
            Map<String, Object> rules = new HashMap<>(Api.EARTH_RULES);
            rules.put(key, value);
            LegMap barred = Api.post(
                            "/legs/map", "rules", rules, "fromId", 0, "toId", 2, "departures", 2, "durations", 3)
                    .as(LegMap.class);
            assertThat(barred.forbiddenBy()).allSatisfy(row -> assertThat(row).containsOnly(key));
        });
    }

    @Test
    void anElectricMapLeavesTimeForTheClimbFromTheLaunchAndForTheTransfer() {
        Map<String, Object> rules =
                Map.of("base", "electric", "window_start", 23500, "min_stay_days", 3, "max_leg_days", 103);
        LegMap map = Api.post(
                        "/legs/map",
                        "rules",
                        rules,
                        "fromId",
                        0,
                        "toId",
                        2,
                        "startMjd2000",
                        23505,
                        "endMjd2000",
                        23605,
                        "departures",
                        2,
                        "durations",
                        100)
                .as(LegMap.class);

        assertThat(map.forbiddenBy().get(0)).containsOnly("window_start");
        assertThat(map.forbiddenBy().get(1)).startsWith("no_transfer").last().isNull();
    }

    @Test
    void theMapHoldsTheEstimatesOfItsGrid() {
        LegMap map = map().queryParams("startMjd2000", 23500, "endMjd2000", 23520, "departures", 3, "durations", 5)
                .get("/legs/map")
                .as(LegMap.class);
        assertThat(map.departuresMjd2000()).containsExactly(23500.0, 23510.0, 23520.0);
        assertThat(map.durationsDays()).containsExactly(5.0, 10.0, 15.0, 20.0, 25.0);
        double expectedMps = Models.transfers(Api.CATALOGUE, Rules.KESSLER)
                .between(Api.CATALOGUE.get(0), Api.CATALOGUE.get(2))
                .estimateMps(23510, 23530);
        assertThat(map.estimatedDeltaVMps().get(1).get(3)).isCloseTo(expectedMps, within(0.051));
        assertThat(map().get("/legs/map").as(LegMap.class).departuresMjd2000())
                .hasSize(120)
                .startsWith(23473.0)
                .endsWith(26388.0);
        assertProblem(map().queryParam("departures", 5000).get("/legs/map"), 422, "from 1 to 1000");
        assertProblem(
                map().queryParams("startMjd2000", 23500, "endMjd2000", 23400).get("/legs/map"), 422, "Swap them");
        assertProblem(map().queryParam("startMjd2000", "NaN").get("/legs/map"), 422, "startMjd2000 is NaN");
    }
}
