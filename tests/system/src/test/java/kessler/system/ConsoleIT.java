package kessler.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.BUTTON;
import static com.microsoft.playwright.options.AriaRole.HEADING;
import static com.microsoft.playwright.options.AriaRole.IMG;
import static com.microsoft.playwright.options.AriaRole.LINK;
import static com.microsoft.playwright.options.AriaRole.TABLE;
import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import kessler.orbits.files.MissionFile;
import kessler.testing.stack.Stack;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** One user's journey through the console, on a stack that asks for an API token. Each step builds on the last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
@Order(SharedStack.EMPTY)
class ConsoleIT {
    private static final String MARKUP = Neighbours.AWKWARD_NAME;

    @RegisterExtension
    static final Browsing BROWSING = new Browsing();

    @TempDir
    static Path directory;

    private static Stack stack;
    private static Tab tab;
    private static Page page;
    private static String planId;

    @BeforeAll
    static void up() {
        stack = BROWSING.stack();
        tab = BROWSING.tab();
        page = tab.page();
    }

    @Test
    @Order(1)
    void everyViewSaysWhenItIsEmptyOrHasFailed() {
        BROWSING.open("");
        tab.shows("There is no plan yet");
        for (List<String> view : List.of(
                List.of("Catalogue", "Drop a file above"),
                List.of("Risk", "There is no sky yet"),
                List.of("Campaign", "No plan has a validated campaign yet"),
                List.of("Leg explorer", "There is no catalogue yet"),
                List.of("Contests", "There is no contest yet"),
                List.of("Validate", "No mission files yet"))) {
            tab.press(LINK, view.get(0));
            tab.shows(view.get(1));
            assertThat(tab.find(LINK, view.get(0))).hasAttribute("aria-current", "page");
        }
        BROWSING.open("#/nowhere");
        tab.shows("There is no view at this address");
        assertThat(tab.takeComplaints()).isEmpty();

        BROWSING.open("#/campaign/unknown");
        assertThat(page.locator("[role=alert]"))
                .hasText(Pattern.compile("There is no plan .unknown.\\. Choose one under Plans"));
        assertThat(tab.find(BUTTON, "Try again")).isVisible();
        assertThat(tab.takeComplaints()).singleElement().asString().contains("404");
    }

    @Test
    @Order(2)
    void largeCatalogueIsReadOnceTheTokenIsGiven() throws IOException {
        BROWSING.open("#/catalogues");
        tab.drop(Files.writeString(directory.resolve("refusal.txt"), "No data found"));
        tab.press(BUTTON, "Add the catalogue");
        tab.shows("The API token is missing");
        tab.press(BUTTON, "API token");
        page.keyboard().type("a guess\n");
        assertThat(page.locator("dialog [role=alert]")).containsText("The server refuses this token");
        tab.press(BUTTON, "Cancel");
        assertThat(page.locator(".tools > button")).hasText("API token");
        tab.enterToken(SharedStack.TOKEN);
        tab.press(BUTTON, "Add the catalogue");
        assertThat(page.locator("main [role=alert]")).containsText("refusal.txt");
        assertThat(tab.takeComplaints()).hasSize(3).allMatch(text -> text.matches(".*status of (401|422).*"));

        page.reload();
        tab.drop(Fixtures.catalogue(directory, 2000, 1));
        tab.press(BUTTON, "Add the catalogue");
        assertThat(tab.figure("Objects")).hasText("2,000");
        tab.showsCharts(6);
        assertThat(tab.inChart(
                        "Histogram of differential node drift",
                        "chart.getOption().series[0].data.reduce((sum, bar) => sum + bar.value[1], 0)"))
                .isEqualTo(2000 * 1999 / 2);
        if (page.evaluate("document.createElement('canvas').getContext('webgl2') === null")
                        .equals(true)
                && Tab.isFirefox()) {
            tab.shows("This browser gives no WebGL");
        } else {
            byte[] before = tab.find(IMG, "The orbits in 3D").screenshot();
            tab.find(IMG, "The orbits in 3D").press("ArrowUp");
            assertThat(tab.find(IMG, "The orbits in 3D").screenshot()).isNotEqualTo(before);
        }
        tab.press(BUTTON, "Next");
        tab.field("Find by id or name").fill("19");
        assertThat(tab.rows("Objects").locator("td").first()).hasText("19");
        tab.field("Find by id or name").fill("1999");
        assertThat(tab.rows("Objects")).hasCount(1);

        filterRenameAndDelete();
    }

    private static void filterRenameAndDelete() {
        page.getByText("Filter these into a new catalogue").click();
        tab.field("Greatest altitude, km").fill("700");
        tab.field("Not these ids").fill("7");
        tab.press(BUTTON, "Make the catalogue");
        assertThat(page.locator("h1")).hasText("debris-2000-1.csv: up to 700 km, not ids 7");
        int high = stack.rest()
                        .get(page.url().replaceFirst(".*#(.*)\\?.*", "$1"))
                        .path("setAside")
                        .size()
                - 1;
        assertThat(tab.rows("Set aside, by reason").locator("td")).hasText(new Pattern[] {
            Pattern.compile(String.format(Locale.ROOT, "%,d", high)),
            Pattern.compile("its altitude, 70[\\d.]+ to \\d[\\d.]+ km, is above 700 km"),
            Pattern.compile("1"),
            Pattern.compile("its id is excluded")
        });
        page.getByText("Each object").click();
        tab.field("Find by id, name or reason").fill("excluded");
        assertThat(tab.rows("Set aside")).hasCount(1);

        tab.press(BUTTON, "Rename");
        tab.field("Name").fill("Low");
        tab.press(BUTTON, "Rename it");
        assertThat(page.locator("h1")).hasText("Low");
        tab.delete();
        assertThat(tab.rows("Catalogues")).hasCount(1);
    }

    @Test
    @Order(3)
    void planIsStartedWatchedAndStopped() throws IOException {
        BROWSING.open("#/catalogues");
        page.locator("input[type=file]").first().setInputFiles(Neighbours.write(directory));
        tab.press(BUTTON, "Add the catalogue");
        assertThat(tab.rows("Objects").first()).containsText(MARKUP);
        tab.press(LINK, "Plan a campaign");
        tab.field("Name").fill(MARKUP);
        tab.field("Limit").fill("3600");
        tab.field("Counted in").selectOption("steps");
        tab.press(BUTTON, "Start the plan");

        assertThat(tab.figure("Money spent")).containsText(Pattern.compile("\\d"));
        assertThat(page.locator("h1")).hasText(MARKUP);
        tab.press(BUTTON, "Stop and keep the best");
        assertThat(page.locator(".badge")).hasText("stopped");
        planId = page.url().replaceFirst(".*/", "");
        assertThat(tab.figure("Money spent")).containsText(spent(best()));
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
        assertThat(tab.save(LINK, "mission-01.txt")).isEqualTo(firstMission());
        assertThat(tab.save(BUTTON, "Save “Legs” as CSV"))
                .startsWith("\uFEFF\"Leg\",\"From\"")
                .contains(
                        MARKUP, "," + best().at("/missions/0/legs/0/deltaVMps").asDouble() + "\r\n");
        assertThat(tab.save(BUTTON, "Save “Timeline of the missions” as SVG"))
                .startsWith("<svg")
                .contains(">M1</text>");
        assertThat(ImageIO.read(tab.download(BUTTON, "Save “Timeline of the missions” as PNG")
                                .toFile())
                        .getWidth())
                .isGreaterThan(800);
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
        BROWSING.open("#/validate?catalogue=" + best().path("catalogue").asText());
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
    void planCommandWritesAReportThatNeedsNoServer() throws IOException {
        Path out = directory.resolve("out");
        stack.cli()
                .run(
                        "plan",
                        "--catalogue",
                        Neighbours.write(directory),
                        "--steps",
                        1,
                        Fixtures.SMALL_POPULATION,
                        "--seed",
                        2,
                        "--out",
                        out);
        List<String> requests = new ArrayList<>();
        page.navigate("about:blank");
        page.onRequest(request -> requests.add(request.url()));
        page.navigate(out.resolve("report.html").toUri() + "#?mission=1&leg=2");

        assertThat(tab.figure("Money spent")).containsText(spent(Fixtures.campaign(out)));
        showsSecondLegOf(Fixtures.campaign(out));
        assertThat(requests).noneMatch(url -> url.startsWith("http"));
    }

    @Test
    @Order(8)
    @DisabledIfSystemProperty(named = Tab.FIREFOX, matches = ".+", disabledReason = "no folder can be dragged into it")
    void wholeFolderIsValidatedAgainstItsOwnCatalogueAndRules() throws IOException {
        Path out = directory.resolve("out");
        String large = stack.rest().get("/catalogues").findParents("size").stream()
                .filter(catalogue -> catalogue.path("size").asInt() == 2000)
                .findFirst()
                .orElseThrow()
                .path("hash")
                .asText();
        BROWSING.open("#/validate?rules=chemical&catalogue=" + large);
        tab.dropPaths(out);
        tab.shows("Valid: every check passed");
        tab.shows("Not checked: campaign.json, report.html");
        assertThat(tab.figure("Objects removed")).hasText(Fixtures.campaign(out).path("removed") + "of 4");

        Files.delete(out.resolve("campaign.json"));
        Files.writeString(out.resolve("legs.csv"), "from,to\n1,2\n");
        Files.writeString(out.resolve("mission-01-burns.csv"), "burn,date\n1,2\n");
        tab.dropPaths(out);
        tab.shows("Not checked: legs.csv, mission-01-burns.csv");
        tab.shows("Valid: every check passed");
        Files.writeString(out.resolve("mission-03.csv"), firstMission(), UTF_16);
        tab.dropPaths(out);
        tab.shows("Invalid: 1 check failed");
        tab.shows("mission-03.csv: the file is UTF-16");
        assertThat(tab.rows("Files").locator("td:first-child").allTextContents())
                .isEqualTo(MissionFile.list(out).stream()
                        .map(file -> file.getFileName().toString())
                        .toList());

        Files.writeString(out.resolve("rules.yaml"), "min_stay_days: 29");
        tab.dropPaths(out);
        tab.shows("check 14");

        tab.dropPaths(out.resolve("report.html"));
        tab.shows("There is no mission file among these");
    }

    @Test
    @Order(9)
    void twoPlansAreCompared() {
        BROWSING.open("#/plans");
        assertThat(tab.rows("Plans")).hasCount(2);
        tab.screenshot("plans");
        assertThat(tab.clipped()).isEmpty();
        page.locator("input[type=checkbox]").all().forEach(Locator::check);
        tab.find(BUTTON, "Compare two").click();

        assertThat(tab.find(TABLE, "Differences")).containsText(spent(best()));
        tab.showsCharts(3);
    }

    @Test
    @Order(10)
    void planIsPlannedAgainAsItWasAndThenDeleted() {
        for (int visit = 0; visit < 2; visit++) {
            BROWSING.open("#/plans/" + planId);
            tab.press(LINK, "Plan this problem again");
            assertThat(tab.field("Dry mass, kg")).hasValue("2000");
            assertThat(tab.field("Seed")).hasValue("1");
            tab.field("Dry mass, kg").fill("1234");
            tab.field("Seed").fill("9");
            page.reload();
            assertThat(tab.field("Dry mass, kg")).hasValue("1234");
        }

        BROWSING.open("#/catalogues/" + best().path("catalogue").asText());
        tab.delete();
        assertThat(page.locator("main dialog [role=alert]")).containsText("of 2 plans. Delete those first");
        assertThat(tab.takeComplaints()).singleElement().asString().contains("409");
        BROWSING.open("#/plans/" + planId);
        tab.delete();
        assertThat(tab.rows("Plans")).hasCount(1);
    }

    private static void showsSecondLegOf(JsonNode campaign) {
        JsonNode leg = campaign.at("/missions/0/legs/1");
        assertThat(tab.find(HEADING, "Leg " + leg.path("fromId") + " → " + leg.path("toId")))
                .isVisible();
        List<JsonNode> burns = leg.path("burns").findParents("deltaVMps").stream()
                .filter(burn -> burn.path("deltaVMps").asDouble() >= 0.005)
                .toList();
        assertThat(tab.rows("Burns")).hasCount(burns.size());
        assertThat(tab.rows("Burns").locator("td:nth-child(3)").allTextContents())
                .isNotEmpty()
                .doesNotContain("0.00");
        assertThat(tab.rows("Legs").first()).containsText(MARKUP);
        tab.showsCharts(8);
    }

    private static JsonNode best() {
        return stack.rest().get("/plans/" + planId + "/best");
    }

    private static String firstMission() {
        return stack.rest().text("/plans/" + planId + "/files/mission-01.txt");
    }

    private static String spent(JsonNode campaign) {
        return String.format(Locale.ROOT, "%,.2f", campaign.path("spentMeur").asDouble());
    }
}
