package kessler.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.BUTTON;
import static com.microsoft.playwright.options.AriaRole.HEADING;
import static com.microsoft.playwright.options.AriaRole.LINK;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Route;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kessler.testing.stack.Rest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A contest, from its opening to its board, by the screens alone. Each step builds on the last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ContestIT {
    private static final String TEAM = Neighbours.AWKWARD_NAME;
    private static final String HISTORY = "Each leading team's score over time";

    @RegisterExtension
    static final Browsing BROWSING = new Browsing();

    @TempDir
    static Path directory;

    private static Tab tab;
    private static Page page;
    private static Rest rest;
    private static String contest;
    private static String token;
    private static String first;

    @BeforeAll
    static void up() {
        tab = BROWSING.tab();
        page = tab.page();
        rest = BROWSING.rest();
    }

    @Test
    @Order(1)
    void organiserOpensAContest() {
        String catalogue = Neighbours.store(rest);
        BROWSING.open("#/contests");
        tab.enterToken(SharedStack.TOKEN);
        tab.press(LINK, "New contest");
        tab.field("Name").fill(TEAM);
        tab.field("Catalogue").selectOption(catalogue);
        tab.field("Closes, UTC").fill("2001-02-03T04:05");
        page.getByText("Edit the rules").click();
        tab.field("Rules, as YAML").fill("unremoved_cost_meur: 1000");
        tab.press(BUTTON, "Open the contest");
        tab.shows("The close, 2001-02-03 04:05:00 UTC, must be after the opening");
        assertRefused(422);

        tab.press(LINK, "Contests");
        tab.press(LINK, "New contest");
        tab.field("Closes, UTC").fill("2199-02-03T04:05");
        tab.field("Closing base cost, MEUR").fill("900000");
        tab.screenshot("newContest");
        tab.press(BUTTON, "Open the contest");
        assertThat(tab.find(HEADING, TEAM)).isVisible();
        contest = page.url().replaceFirst(".*#(.*)/teams", "$1");
        JsonNode stored = rest.get(contest);
        assertThat(stored.path("closesAt").asText()).isEqualTo("2199-02-03T04:05:00Z");
        assertThat(stored.path("catalogue").asText()).isEqualTo(catalogue);
        assertThat(stored.path("emptyScoreMeur").asDouble()).isEqualTo(4 * 1000);
    }

    @Test
    @Order(2)
    void organiserIssuesAndRenewsATeamsToken() {
        enter(TEAM);
        String old = page.locator(".secret").textContent();
        enter(TEAM);
        tab.shows("already. Choose another name");
        assertRefused(409);
        tab.press(BUTTON, "New token");
        tab.press(BUTTON, "Issue it");
        assertThat(page.locator("main dialog")).hasCount(0);
        token = page.locator(".secret").textContent();
        tab.screenshot("teams");
        assertThat(tab.clipped()).isEmpty();

        tab.press(LINK, "My team's missions");
        signIn(old);
        tab.shows("No team of this contest has this token");
        assertRefused(401);
        signIn(token);
        tab.shows("The team has submitted nothing yet");
    }

    @Test
    @Order(3)
    void teamSubmitsAndReadsEachVerdict() throws IOException {
        first = Neighbours.mission(rest, 1, 2, 23500);
        submit("first.txt", first, "accepted");
        assertThat(tab.figure("Objects removed")).hasText("2");
        assertThat(tab.save(BUTTON, "Save the file")).isEqualTo(first);

        submit("again.txt", first, "conflicting");
        tab.shows("first.txt (no. 1)");
        tab.shows("or tick it under Replace");
        assertRefused(409);
        tab.screenshot("conflict");

        List<String> lines = new ArrayList<>(first.lines().toList());
        String[] values = lines.get(1).split(",", -1);
        values[7] = "6543.21";
        lines.set(1, String.join(",", values));
        submit("heavy.txt", String.join("\n", lines), "invalid");
        tab.shows("heavy.txt line 2");
        assertThat(page.locator(".listing .bad").first()).containsText("6543.21");
        assertRefused(422);
    }

    @Test
    @Order(4)
    void teamReplacesAndWithdraws() throws IOException {
        tab.field("Replace no. 1").check();
        // The validator stores it, and its answer is lost on the way back.
        page.route(
                "**/missions?file=*",
                route -> {
                    route.fetch();
                    route.fulfill(new Route.FulfillOptions().setStatus(504));
                },
                new Page.RouteOptions().setTimes(1));
        tab.drop(Files.writeString(directory.resolve("second.txt"), first));
        tab.shows("To submit: second.txt");
        tab.press(BUTTON, "Submit");
        assertThat(verdicts().last()).hasText("replaced");
        assertRefused(504);
        tab.press(BUTTON, "Submit");
        assertThat(tab.find(HEADING, "Verdict on no. 4")).isVisible();
        assertThat(verdicts()).hasText(new String[] {"accepted", "invalid", "conflicting", "replaced"});

        page.reload();
        tab.press(tab.rows("Submissions").getByText("Withdraw"));
        tab.press(BUTTON, "Withdraw it");
        assertThat(verdicts().first()).hasText("withdrawn");
        assertThat(tab.figure("Score now")).hasText("4,000.0000MEUR");
        tab.press(BUTTON, "no. 2");
        assertThat(tab.find(HEADING, "Verdict on no. 2")).isVisible();
        submit("third.txt", first, "accepted");
    }

    @Test
    @Order(5)
    void boardIsLiveAndPartsCloseLeaders() {
        tab.press(LINK, "Leaderboard");
        assertThat(tab.rows("Ranks")).hasCount(1);
        for (String name : List.of("Second", "Third")) {
            Rest team = rest.withToken(rest.post(contest + "/teams", Map.of("name", name))
                    .path("token")
                    .asText());
            assertThat(team.send(team.request(contest + "/missions").POST(HttpRequest.BodyPublishers.ofString(first)))
                            .statusCode())
                    .isEqualTo(201);
        }
        assertThat(tab.rows("Ranks").locator("td:last-child")).hasText(new String[] {"2", "2", "2"});
        assertThat(tab.rows("Ranks").first()).containsText(TEAM);

        JsonNode teams = rest.get(contest + "/leaderboard").path("teams");
        assertThat(teams.get(2).path("scoreMeur").asDouble()
                        - teams.get(0).path("scoreMeur").asDouble())
                .isBetween(1e-9, 1.0);
        List<?> endsPx = (List<?>) tab.inChart(
                HISTORY,
                "chart.getOption().series.map(each => chart.convertToPixel('grid', each.data.at(-1).value)[1])");
        assertThat(endsPx).hasSize(3);
        for (int rank = 1; rank < endsPx.size(); rank++) {
            assertThat(((Number) endsPx.get(rank - 1)).doubleValue() - ((Number) endsPx.get(rank)).doubleValue())
                    .isGreaterThan(20);
        }
        tab.clickPoint(HISTORY, 1);
        assertThat(page.locator(".tip")).containsText(TEAM);
    }

    @Test
    @Order(6)
    void teamIsSignedOutWhenItsTokenIsEnded() {
        tab.press(LINK, "My team's missions");
        assertThat(tab.figure("Rank")).hasText("1of 3");
        String team = rest.withToken(token).get(contest + "/team").path("id").asText();
        rest.post(contest + "/teams/" + team + "/token", Map.of());

        tab.shows("No team of this contest has this token");
        assertThat(tab.field("Team's token")).isVisible();
        assertRefused(401);
    }

    @Test
    @Order(7)
    void folderIsSentWholeWhileTheTeamLooksElsewhere() throws IOException {
        tab.press(LINK, "Teams and tokens");
        assertThat(tab.rows("Teams")).hasCount(3);
        token = rest.post(contest + "/teams", Map.of("name", "Fourth"))
                .path("token")
                .asText();
        assertThat(tab.rows("Teams")).hasCount(4);
        tab.press(LINK, "My team's missions");
        signIn(token);
        page.locator("input[type=file]").setInputFiles(new Path[] {
            Files.writeString(directory.resolve("mission-01.txt"), first),
            Files.writeString(directory.resolve("mission-02.txt"), "no mission"),
            Files.writeString(directory.resolve("mission-03.txt"), "nor this")
        });
        tab.shows("To submit: mission-01.txt");
        List<Route> held = new ArrayList<>();
        page.route("**/missions?file=*", held::add, new Page.RouteOptions().setTimes(1));
        tab.press(BUTTON, "Submit");
        page.waitForCondition(() -> !held.isEmpty());
        tab.press(LINK, "Leaderboard");
        assertThat(tab.rows("Ranks")).hasCount(4);
        held.get(0).resume();

        page.waitForCondition(
                () -> rest.withToken(token).get(contest + "/missions").size() == 3);
        tab.press(LINK, "My team's missions");
        assertThat(verdicts()).hasText(new String[] {"invalid", "invalid", "accepted"});
        tab.shows("No file is chosen");
        assertThat(tab.takeComplaints()).hasSize(2).allMatch(text -> text.contains("status of 422"));
    }

    @Test
    @Order(8)
    void closedContestOffersNothingToSubmit() {
        page.evaluate("() => { Date.now = () => Date.parse('2199-03-01'); }");

        tab.shows("The contest is closed");
        assertThat(tab.find(BUTTON, "Submit")).isHidden();
        assertThat(tab.rows("Submissions").getByText("Withdraw")).hasCount(0);
    }

    private static void enter(String name) {
        tab.field("Team's name").fill(name);
        tab.press(BUTTON, "Issue its token");
        assertThat(tab.rows("Teams")).hasCount(1);
        assertThat(tab.find(BUTTON, "Issue its token")).isEnabled();
    }

    private static void signIn(String teamToken) {
        tab.field("Team's token").fill(teamToken);
        tab.press(BUTTON, "Sign in");
    }

    private static void submit(String name, String text, String verdict) throws IOException {
        tab.drop(Files.writeString(directory.resolve(name), text));
        tab.shows("To submit: " + name);
        tab.press(BUTTON, "Submit");
        Locator panel = page.locator("section[aria-label^=Verdict]");
        assertThat(panel.locator("header")).containsText(name);
        assertThat(panel.locator(".notice .badge")).hasText(verdict);
    }

    private static Locator verdicts() {
        return tab.rows("Submissions").locator(".badge");
    }

    private static void assertRefused(int status) {
        assertThat(tab.takeComplaints()).singleElement().asString().contains("status of " + status);
    }
}
