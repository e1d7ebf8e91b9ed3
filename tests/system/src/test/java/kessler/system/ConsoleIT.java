package kessler.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.BUTTON;
import static com.microsoft.playwright.options.AriaRole.HEADING;
import static com.microsoft.playwright.options.AriaRole.IMG;
import static com.microsoft.playwright.options.AriaRole.LINK;
import static com.microsoft.playwright.options.AriaRole.TABLE;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import kessler.testing.stack.Stack;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInfo;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** One user's journey through the console, on a stack that asks for an API token. Each step builds on the last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ConsoleIT {
    private static final String TOKEN = "console-test-token";
    private static final String MARKUP = "</script><i>x</i>&amp;";

    @TempDir
    static Path directory;

    private static Stack stack;
    private static Tab tab;
    private static Page page;
    private static String planId;

    @BeforeAll
    static void up() {
        Path chromium = Fixtures.requireProgram("chromium");
        stack = Stack.up(Cli.in(directory).with(Map.of("KESSLER_API_TOKEN", TOKEN)));
        tab = new Tab(chromium, stack.rest().url());
        page = tab.page();
    }

    @AfterAll
    static void down() {
        if (stack != null) {
            stack.close();
        }
        if (tab != null) {
            tab.close();
        }
    }

    @AfterEach
    void noConsoleErrorAndNoMarkup(TestInfo test) {
        tab.screenshot(test.getTestMethod().orElseThrow().getName());
        assertThat(tab.takeComplaints()).isEmpty();
        assertThat(page.locator("i").count()).isZero();
    }

    @Test
    @Order(1)
    void everyViewSaysWhenItIsEmptyOrHasFailed() {
        open("");
        tab.shows("There is no plan yet");
        for (List<String> view : List.of(
                List.of("Catalogue", "Drop a file above"),
                List.of("Campaign", "No plan has a validated campaign yet"),
                List.of("Leg explorer", "There is no catalogue yet"),
                List.of("Leaderboard", "There is no contest yet"),
                List.of("Validate", "There is no catalogue yet"))) {
            tab.press(LINK, view.get(0));
            tab.shows(view.get(1));
            assertThat(tab.find(LINK, view.get(0))).hasAttribute("aria-current", "page");
        }
        open("#/nowhere");
        tab.shows("There is no view at this address");
        assertThat(tab.takeComplaints()).isEmpty();

        open("#/campaign/unknown");
        assertThat(page.locator("[role=alert]")).containsText("unknown");
        assertThat(tab.find(BUTTON, "Try again")).isVisible();
        assertThat(tab.takeComplaints()).singleElement().asString().contains("404");
    }

    @Test
    @Order(2)
    void largeCatalogueIsReadOnceTheTokenIsGiven() throws IOException {
        open("#/catalogues");
        tab.drop(Files.writeString(directory.resolve("refusal.txt"), "No data found"));
        tab.shows("The API token is missing");
        tab.press(BUTTON, "API token");
        page.keyboard().type(TOKEN + "\n");
        tab.press(BUTTON, "Try again");
        assertThat(page.locator("[role=alert]")).containsText("refusal.txt");
        assertThat(tab.takeComplaints()).hasSize(2).allMatch(text -> text.matches(".*status of (401|422).*"));

        tab.drop(Fixtures.catalogue(directory, 2000, 1));
        assertThat(tab.figure("Objects")).hasText("2,000");
        tab.showsCharts(6);
        assertThat(tab.inChart(
                        "Histogram of differential node drift",
                        "chart.getOption().series[0].data.reduce((sum, bar) => sum + bar.value[1], 0)"))
                .isEqualTo(2000 * 1999 / 2);
        byte[] before = tab.find(IMG, "The orbits in 3D").screenshot();
        tab.find(IMG, "The orbits in 3D").press("ArrowUp");
        assertThat(tab.find(IMG, "The orbits in 3D").screenshot()).isNotEqualTo(before);
        tab.field("Find by id or name").fill("1999");
        assertThat(tab.rows("Objects")).hasCount(1);
    }

    @Test
    @Order(3)
    void planIsStartedWatchedAndStopped() throws IOException {
        open("#/catalogues");
        page.locator("input[type=file]").setInputFiles(neighbours());
        assertThat(tab.rows("Objects").first()).containsText(MARKUP);
        tab.press(LINK, "Plan a campaign");
        tab.field("Name").fill(MARKUP);
        tab.field("Limit").fill("3600");
        tab.field("Counted in").selectOption("steps");
        tab.press(BUTTON, "Start the plan");

        assertThat(tab.figure("Validated objective")).containsText(Pattern.compile("\\d"));
        assertThat(page.locator("h1")).hasText(MARKUP);
        tab.press(BUTTON, "Stop and keep the best");
        assertThat(page.locator(".badge")).hasText("stopped");
        planId = page.url().replaceFirst(".*/", "");
        assertThat(tab.figure("Validated objective")).containsText(cost(best()));
        assertThat(
                        tab.inChart(
                                "The best objective against running time",
                                "chart.getOption().series.map(each => [each.name, each.lineStyle.type, each.data.length > 0].join())"))
                .isEqualTo(List.of("estimated,dashed,true", "validated,solid,true"));
    }

    @Test
    @Order(4)
    void campaignShowsEachLegAtItsOwnAddress() throws IOException {
        tab.press(LINK, "Open the campaign");
        assertThat(tab.figure("Money spent")).containsText(spent(best()));
        tab.press(BUTTON, "M1");
        tab.press(BUTTON, "Leg 2");
        assertThat(page.url()).endsWith("#/campaign/" + planId + "?mission=1&leg=2");
        tab.field("Theme").selectOption("Dark");
        page.reload();

        showsSecondLegOf(best());
        assertThat(page.locator("body")).hasCSS("color-scheme", "dark");
        Path saved =
                page.waitForDownload(() -> tab.press(LINK, "mission-01.txt")).path();
        assertThat(Files.readString(saved)).isEqualTo(firstMission());
    }

    @Test
    @Order(5)
    void clickOnTheMapFliesALeg() {
        tab.press(LINK, "Explore other dates");
        assertThat(tab.rows("Cheapest departures").first()).isVisible();
        String map = "Estimated Δv over departure date and duration";
        int cell = (Integer) tab.inChart(
                map, "chart.getOption().series[0].data.findIndex(cell => cell.value[0] > 90 && cell.value[1] === 30)");
        tab.clickPoint(map, cell);

        tab.shows("m/s flown in");
        tab.shows("The estimate was");
        tab.showsCharts(3);
        assertThat(page.url()).contains("depart=", "days=15.5");
    }

    @Test
    @Order(6)
    void failedCheckIsShownAtItsLine() throws IOException {
        Path file = Files.writeString(directory.resolve("mission-01.txt"), firstMission());
        open("#/validate?catalogue=" + best().path("catalogue").asText());
        tab.drop(file);
        tab.shows("Valid: every check passed");

        List<String> lines = new ArrayList<>(firstMission().lines().toList());
        String[] values = lines.get(2).split(",", -1);
        values[7] = "6543.21";
        lines.set(2, String.join(",", values));
        tab.drop(Files.write(file, lines));
        tab.shows("mission-01.txt line 3");
        assertThat(page.locator(".listing .bad").first()).containsText("6543.21");
    }

    @Test
    @Order(7)
    void leaderboardMovesWhenATeamSubmits() {
        Rest rest = stack.rest();
        String closesAt = Instant.now().plus(Duration.ofDays(1)).toString();
        Map<String, String> terms =
                Map.of("name", "Cup", "catalogue", best().path("catalogue").asText(), "closesAt", closesAt);
        String contest = "/contests/"
                + send(rest.postRequest("/contests", terms), TOKEN).path("id").asText();
        tab.press(LINK, "Leaderboard");
        tab.press(LINK, "Cup");
        tab.shows("No team has entered yet");

        send(rest.postRequest(contest + "/teams", Map.of("name", "Early")), TOKEN);
        JsonNode team = send(rest.postRequest(contest + "/teams", Map.of("name", MARKUP)), TOKEN);
        assertThat(tab.rows("Ranks").last()).containsText(MARKUP);
        send(
                rest.request(contest + "/missions").POST(HttpRequest.BodyPublishers.ofString(firstMission())),
                team.path("token").asText());

        assertThat(tab.rows("Ranks").first()).containsText(MARKUP);
        String history = "Each leading team's score over time";
        page.waitForCondition(() -> tab.inChart(history, "chart.getOption().series[0]?.data.length === 3")
                .equals(true));
        tab.clickPoint(history, 1);
        assertThat(page.locator(".tip")).containsText(MARKUP);
    }

    @Test
    @Order(8)
    void planCommandWritesAReportThatNeedsNoServer() throws IOException {
        Path out = directory.resolve("out");
        stack.cli().run("plan", "--catalogue", neighbours(), "--steps", 1, "--seed", 2, "--out", out);
        page.context().setOffline(true);
        page.navigate(out.resolve("report.html").toUri() + "#?mission=1&leg=2");

        assertThat(tab.figure("Money spent")).containsText(spent(Fixtures.campaign(out)));
        showsSecondLegOf(Fixtures.campaign(out));
        page.context().setOffline(false);
    }

    @Test
    @Order(9)
    void twoPlansAreCompared() {
        open("#/plans");
        assertThat(tab.rows("Plans")).hasCount(2);
        page.locator("input[type=checkbox]").all().forEach(box -> box.press("Space"));
        tab.press(BUTTON, "Compare two");

        assertThat(tab.find(TABLE, "Differences")).containsText(cost(best()));
        tab.showsCharts(3);
    }

    private static void showsSecondLegOf(JsonNode campaign) {
        JsonNode leg = campaign.at("/missions/0/legs/1");
        assertThat(tab.find(HEADING, "Leg " + leg.path("fromId") + " → " + leg.path("toId")))
                .isVisible();
        assertThat(tab.rows("Burns")).hasCount((int) leg.path("burns").findValues("deltaVMps").stream()
                .filter(size -> size.asDouble() >= 0.005)
                .count());
        assertThat(tab.rows("Legs").first()).containsText(MARKUP);
        tab.showsCharts(8);
    }

    /** Four objects in nearly one plane, which one launch removes. */
    private static Path neighbours() throws IOException {
        return Files.writeString(directory.resolve("neighbours.csv"), """
                id,name,epoch,a_km,e,i_deg,raan,argp,M
                1,NAME,23500,7150,0.001,98.50,100.0,10,20
                2,NAME,23500,7160,0.003,98.54,100.2,200,150
                3,NAME,23500,7140,0.002,98.46,100.5,100,250
                4,NAME,23500,7170,0.002,98.58,99.6,300,50
                """.replace("NAME", MARKUP));
    }

    private static void open(String address) {
        page.navigate(stack.rest().url() + "/" + address);
    }

    private static JsonNode best() {
        return stack.rest().get("/plans/" + planId + "/best");
    }

    private static String firstMission() {
        return stack.rest().text("/plans/" + planId + "/files/mission-01.txt");
    }

    private static String cost(JsonNode campaign) {
        return String.format(Locale.ROOT, "%,.2f", campaign.path("costMeur").asDouble());
    }

    private static String spent(JsonNode campaign) {
        return String.format(Locale.ROOT, "%,.2f", campaign.path("spentMeur").asDouble());
    }

    private static JsonNode send(HttpRequest.Builder request, String token) {
        HttpResponse<String> answer = stack.rest().send(request.header("Authorization", "Bearer " + token));
        assertThat(answer.statusCode()).as(answer.body()).isIn(201, 202);
        return Rest.parse(answer.body());
    }
}
