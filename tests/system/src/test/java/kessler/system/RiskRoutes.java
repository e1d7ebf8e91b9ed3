package kessler.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kessler.testing.stack.Rest;

/** The routes on risk, through the gateway, once this campaign in the invented sky is the stack's newest plan. */
record RiskRoutes(Rest rest, JsonNode campaign) {
    void check() {
        String population = rest.get("/populations").get(0).path("hash").asText();
        ranking("/populations/" + population);
        front("/plans/" + rest.get("/plans").findValue("id").asText());
        refusals(population);
        planThatNamesThePopulation(population);
    }

    private void ranking(String path) {
        JsonNode first = rest.get(path + "/risk?limit=2");
        JsonNode shorter = rest.get(path + "/risk?limit=1&horizonYears=25");

        assertThat(first.path("totalFragmentYears")).isEqualTo(campaign.path("totalFragmentYears"));
        assertThat(first.path("count").asInt()).isEqualTo(5424);
        assertThat(first.path("bands")).isNotEmpty();
        assertThat(first.at("/objects/0/why").asText()).contains("8000 kg", "passes a year");
        assertThat(rest.get(path + "/risk?offset=1&limit=1").at("/objects/0")).isEqualTo(first.at("/objects/1"));
        assertThat(shorter.path("totalFragmentYears").asDouble())
                .isLessThan(first.path("totalFragmentYears").asDouble());
    }

    private void front(String plan) {
        assertThat(campaign.path("front")).hasSize(2);
        for (JsonNode point : campaign.path("front")) {
            String path = plan + "/front/" + point.path("launches");
            JsonNode opened = rest.get(path);
            List<Map<String, String>> missions = new ArrayList<>();
            opened.path("missions")
                    .forEach(mission -> missions.add(Map.of(
                            "file",
                            mission.path("file").asText(),
                            "text",
                            rest.text(path + "/" + mission.path("file").asText()))));
            JsonNode verdict = rest.post(
                    "/validations",
                    Map.of(
                            "catalogue",
                            campaign.path("catalogue").asText(),
                            "rules",
                            rest.text(plan + "/rules"),
                            "missions",
                            missions));

            assertThat(verdict.path("valid").asBoolean()).as(verdict::toString).isTrue();
            assertThat(verdict.path("removed")).isEqualTo(point.path("removed"));
            assertThat(List.of(verdict, opened))
                    .allSatisfy(scored -> assertThat(
                                    scored.path("removedFragmentYears").asDouble())
                            .isCloseTo(point.path("removedFragmentYears").asDouble(), withinPercentage(1e-6)));
        }
        assertThat(rest.text(plan + "/files/population.csv").lines()).hasSize(5425);
        assertRefused(rest.request(plan + "/front/3"), 422, "Give 1 to 2");
    }

    private void refusals(String population) {
        String path = "/populations/" + population;
        assertRefused(rest.request("/populations/none/risk"), 404, "GET /populations lists them");
        assertRefused(rest.request(path + "/risk?horizonYears=-1"), 422, "risk_horizon_years");
        assertRefused(
                rest.request(path).DELETE(), 409, campaign.path("catalogue").asText());
        assertRefused(rest.postRequest("/plans", Map.of("population", "0".repeat(32))), 422, "there is no population");
        assertRefused(
                rest.postRequest("/plans", Map.of("population", population, "rules", "kessler")),
                422,
                "no collision risk");
    }

    private void planThatNamesThePopulation(String population) {
        String rules = "base: chemical\nobjective: count\nmax_launches: 1\nmax_kits: 1\nwindow_end: 2060-06-01\n";
        String id = rest.post(
                        "/plans",
                        Map.of(
                                "population",
                                population,
                                "rules",
                                rules,
                                "stepLimit",
                                1,
                                "parameters",
                                Map.of("population", 2)))
                .path("id")
                .asText();
        Fixtures.awaitEnd(rest, id);
        JsonNode best = rest.get("/plans/" + id + "/best");

        assertThat(best.findValue("objective").asText()).isEqualTo("count");
        assertThat(best.findValue("removedFragmentYears").asDouble()).isPositive();
    }

    private void assertRefused(HttpRequest.Builder request, int status, String cause) {
        HttpResponse<String> answer = rest.send(request);
        assertThat(answer.body()).contains(cause);
        assertThat(answer.statusCode()).as(answer::body).isEqualTo(status);
    }
}
