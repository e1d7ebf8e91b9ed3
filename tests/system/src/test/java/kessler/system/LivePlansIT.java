package kessler.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.BUTTON;
import static com.microsoft.playwright.options.AriaRole.HEADING;
import static com.microsoft.playwright.options.AriaRole.LINK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Wait;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The views of plans that run, or that end with nothing. */
class LivePlansIT {
    private static final Map<String, Integer> QUICK = Map.of("population", 2, "iterations", 200);

    /** More than the six connections that a browser opens to one server. */
    private static final int TABS = 7;

    @RegisterExtension
    static final Browsing BROWSING = new Browsing();

    private static Tab tab;
    private static Rest rest;
    private static String catalogue;

    @BeforeAll
    static void up() {
        tab = BROWSING.tab();
        rest = BROWSING.rest();
        catalogue = Neighbours.store(rest);
    }

    @Test
    void downloadsAndLegsAreOfTheCampaignOnScreen() throws IOException {
        String given = Neighbours.mission(rest, 1, 2, 23500);
        // While nothing can be flown, the plan's best is the campaign that it starts from.
        Fixtures.signal(BROWSING.stack(), "transfer", "STOP");
        String plan;
        JsonNode shown;
        try {
            plan = start(Map.of("stepLimit", 1, "startFrom", List.of(Map.of("file", "given.txt", "text", given))));
            Wait.until("the first campaign", () -> rest.get(plan).hasNonNull("validated"));
            shown = rest.get(plan + "/best");
            BROWSING.open("#" + plan.replace("plans", "campaign"));
            assertThat(tab.figure("Objects removed")).hasText("2of 4");
        } finally {
            Fixtures.signal(BROWSING.stack(), "transfer", "CONT");
        }
        Wait.until("the plan's end", () -> rest.get(plan).hasNonNull("endedAt"));
        assertThat(rest.get(plan + "/best").path("removed").asInt()).isGreaterThan(2);

        assertThat(Rest.parse(tab.save(LINK, "campaign.json"))).isEqualTo(shown);
        assertThat(tab.save(LINK, "mission-01.txt")).isEqualTo(given);
        tab.press(BUTTON, "Leg 1");
        assertThat(tab.find(HEADING, "Leg 1 → 2")).isVisible();
        assertThat(rest.send(rest.request(plan + "/files/mission-01.txt?campaign=unknown"))
                        .statusCode())
                .isEqualTo(409);
        tab.press(BUTTON, "Show the latest");
        assertThat(tab.figure("Objects removed"))
                .hasText(rest.get(plan + "/best").path("removed") + "of 4");
    }

    @Test
    void liveViewsInManyTabsAllWork() {
        String contest = "/contests/"
                + rest.post(
                                "/contests",
                                Map.of("name", "Tabs", "catalogue", catalogue, "closesAt", "2199-01-01T00:00:00Z"))
                        .path("id")
                        .asText();
        String plan = start(Map.of("stepLimit", Fixtures.ENDLESS_STEPS));
        List<Page> pages = new ArrayList<>();
        try {
            for (int count = 0; count < TABS; count++) {
                Page page = tab.page().context().newPage();
                pages.add(page);
                page.navigate(rest.url() + "/#" + (count == TABS - 1 ? plan : contest));
                assertThat(page.locator("h1")).isVisible();
            }
            rest.post(contest + "/teams", Map.of("name", "Latecomer"));
        } finally {
            rest.delete(plan + "?now=true");
        }
        assertThat(pages.get(TABS - 1).locator(".badge")).hasText("stopped");
        pages.subList(0, TABS - 1)
                .forEach(page -> assertThat(page.locator("tbody")).containsText("Latecomer"));
        pages.forEach(Page::close);
    }

    @Test
    void planThatFindsNothingNamesTheRuleThatBinds() {
        Map<String, String> causes = Map.of(
                "unremoved_cost_meur: 5", "no removal pays: the 4 most valuable objects are worth 20.0 MEUR",
                "unremoved_cost_meur: 30\nmax_propellant_kg: 1", "2 or more objects within “Propellant, kg” (1)",
                "must_remove: [1, 2]\nmax_launches: 1\nmax_propellant_kg: 1",
                        "all 2 objects of “Must remove” within “Most launches” (1)");
        causes.forEach((rules, cause) -> {
            BROWSING.open("#" + start(Map.of("stepLimit", 1, "rules", rules)));
            tab.shows(cause);
            assertThat(tab.page().locator(".heading .badge")).hasText("no campaign");
            assertThat(tab.page().locator("main")).not().containsText("longer");
        });
    }

    @Test
    void burnsAreRealAndNamedAfterTheirPlaceInTheLeg() {
        BROWSING.open("#/nowhere");
        List<?> rows = (List<?>) tab.page().evaluate("""
                async () => {
                  const { legPanels } = await import("./console/campaign/leg.js");
                  const burns = [[0, 0], [0.02, 12], [0.06, 3], [5, 0.001], [6, 4], [9.91, 7], [9.96, 8], [10, 0]]
                    .map(([day, deltaVMps]) => ({ epochMjd2000: 23500 + day, deltaVMps }));
                  const leg = { departureMjd2000: 23500, arrivalMjd2000: 23510, deltaVMps: 34, burns };
                  const track = { epochMjd2000: [], nodeRad: [] };
                  return [...legPanels(leg, track).querySelectorAll("tbody tr")]
                    .map(({ cells }) => `${cells[0].textContent} ${cells[2].textContent}`);
                }""");

        assertThat(rows)
                .isEqualTo(List.of(
                        "1 departure 12.00",
                        "2 departure 3.00",
                        "3 mid-course 4.00",
                        "4 arrival 7.00",
                        "5 arrival 8.00"));
    }

    @Test
    void sweepOfUnknownMassesIsListedLiveCountsObjectsAndIsDeleted() {
        BROWSING.open("#/sweeps");
        tab.enterToken(SharedStack.TOKEN);
        Map<String, Object> plan =
                Map.of("catalogue", catalogue, "parameters", QUICK, "stepLimit", 1, "name", "Massless");
        JsonNode sweep = rest.post("/sweeps", Map.of("plan", plan, "key", "max_launches", "values", List.of("1")));
        tab.press(LINK, "Massless");
        tab.shows("1 of 1 plans ended");

        assertThat(tab.inChart("What each value removes", "chart.getOption().series[0].data[0].value"))
                .isEqualTo(rest.get("/plans/" + sweep.at("/points/0/plan/id").asText())
                        .at("/validated/removed")
                        .asInt());
        tab.delete();
        assertThat(tab.find(HEADING, "Sweeps")).isVisible();
        assertThat(rest.get("/sweeps").findValuesAsText("name")).doesNotContain("Massless");
    }

    @Test
    void refusalsAreWordedByTheirKindAndKeepTheUsersText() {
        BROWSING.open("#/nowhere");
        Map<Map<String, ?>, String> words = Map.of(
                Map.of("detail", "stepLimit is 0. Give 1 or more"), "“Limit” is 0. Give 1 or more",
                Map.of("kind", "unknown-plan", "values", Map.of("id", "x")),
                        "There is no plan “x”. Choose one under Plans.",
                Map.of("detail", "debris 9 is not in the catalogue. Check the id"),
                        "Debris 9 is not in the catalogue. Check the id",
                Map.of("detail", "fromId.txt line 3: \"max_leg_days\" is over max_leg_days."),
                        "fromId.txt line 3: \"max_leg_days\" is over “Longest leg, days”.");

        words.forEach((sent, shown) -> assertThat(tab.page()
                        .evaluate("async problem => (await import('./console/wording.js')).worded(problem)", sent))
                .isEqualTo(shown));
    }

    /** Gives the plan's path. */
    private static String start(Map<String, Object> members) {
        Map<String, Object> request = new HashMap<>(members);
        request.putAll(Map.of("catalogue", catalogue, "parameters", QUICK, "name", Neighbours.AWKWARD_NAME));
        return "/plans/" + rest.post("/plans", request).path("id").asText();
    }
}
