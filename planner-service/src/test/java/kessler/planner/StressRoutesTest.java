package kessler.planner;

import static io.restassured.RestAssured.given;
import static kessler.planner.Api.assertProblem;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.util.Map;
import kessler.kit.testing.StackResource;
import kessler.messages.view.CampaignView;
import kessler.messages.view.MissionView;
import kessler.transfers.stress.StressReport;
import org.junit.jupiter.api.Test;

@QuarkusTest
@QuarkusTestResource(StackResource.class)
@QuarkusTestResource(EchoService.class)
class StressRoutesTest {
    private static final Map<String, Integer> QUICK = Map.of("population", 2, "iterations", 200);

    @Inject
    Colleagues colleagues;

    @Test
    void anEndedEarthPlanIsStressedAndKeepsItsReportUntilItIsDeleted() {
        colleagues.join();
        String plan = Api.start("rules", Api.EARTH_RULES, "parameters", QUICK, "stepLimit", Api.ENDLESS);
        Api.await(
                plan, status -> status.validated() != null && status.validated().removed() > 0);
        assertProblem(given().post(plan + "/stress"), 409, "has not ended");
        given().delete(plan + "?now=true");
        Api.awaitEnd(plan);
        assertProblem(given().get(plan + "/stress"), 404, "no stress test");
        assertProblem(given().post(plan + "/stress?samples=2000"), 422, "from 20 to");

        StressReport report = given().post(plan + "/stress?samples=20&seed=4")
                .then()
                .statusCode(200)
                .extract()
                .as(StressReport.class);

        assertThat(report.seed()).isEqualTo(4);
        assertThat(report.missions())
                .extracting(StressReport.StressedMission::plannedMps)
                .isEqualTo(given().get(plan + "/best").as(CampaignView.class).missions().stream()
                        .map(MissionView::deltaVMps)
                        .toList());
        assertThat(given().get(plan + "/stress").as(StressReport.class)).isEqualTo(report);
        given().delete(plan + "/data").then().statusCode(204);
        assertProblem(given().get(plan + "/stress"), 404, "there is no plan");
    }

    @Test
    void aPlanOfTheGameIsRefused() {
        colleagues.join();
        String plan = Api.start("parameters", QUICK, "stepLimit", 1);
        given().delete(plan + "?now=true");
        Api.awaitEnd(plan);

        assertProblem(given().post(plan + "/stress"), 422, "GTOC9's rules");
    }
}
