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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Rest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** An analyst's job on real objects, from the files to the stress test. Each step builds on the last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class AnalystIT {
    private static final Path STAGES = Cli.root().resolve("examples/stages");
    private static final String YAML = "Rules, as YAML";
    private static final String MAP = "Estimated Δv over departure date and duration";
    private static final String TABLE = """
            id,name,epoch,a_km,e,i_deg,raan,argp,M
            71,<i>one</i>,2028-01-01,7150,0.001,98.5,100,12.25,234.5
            72,two,2028-01-01,7160,0.003,98.6,101,200,150
            """;

    @RegisterExtension
    static final Browsing BROWSING = new Browsing();

    @TempDir
    static Path directory;

    private static Tab tab;
    private static Page page;
    private static Rest rest;
    private static JsonNode sweep;

    @BeforeAll
    static void enterToken() {
        tab = BROWSING.tab();
        page = tab.page();
        rest = BROWSING.rest();
        BROWSING.open("#/catalogues");
        tab.enterToken(SharedStack.TOKEN);
    }

    @Test
    @Order(1)
    void folderAndUnreadableFileAreRefusedByName() throws IOException {
        tab.dropPaths(Files.createDirectory(directory.resolve("downloads")));
        assertThat(alert()).containsText("“downloads” is a folder");

        tab.dropPaths(directory.resolve("deleted.tle"));
        assertThat(alert()).containsText("“deleted.tle” cannot be read");
    }

    @Test
    @Order(2)
    void secondUploadOfTheSameObjectsHasItsOwnAccount() throws IOException {
        tab.drop(Files.writeString(directory.resolve("first.csv"), TABLE));
        addCatalogue("first.csv");
        assertThat(tab.figure("Set aside")).hasText("0");

        tab.press(LINK, "Catalogue");
        tab.drop(Files.writeString(directory.resolve("second.csv"), TABLE + "73,bad,2028-01-01,high,0,98,1,2,3\n"));
        addCatalogue("second.csv");
        assertThat(alert()).containsText(Pattern.compile("second.csv line 4.*“Set damaged records aside”"));
        refusalsWere(422);
        tab.drop(Files.writeString(directory.resolve("second.csv"), TABLE + "74,bad,2028-01-01,low,0,98,1,2,3\n"));
        assertThat(alert()).isHidden();
        tab.field("Set damaged records aside").check();
        addCatalogue("second.csv");
        tab.shows("already stored, as “first.csv”");
        page.reload();
        assertThat(tab.rows("Set aside")).containsText("74");
    }

    @Test
    @Order(3)
    void objectIsLookedUpWithAllItsElements() {
        tab.field("Find by id or name").fill("one");

        assertThat(tab.rows("Objects").locator("td")).containsText(new String[] {
            "2028-01-01 00:00:00", "7,150.000", "0.001000", "98.5000", "100.0000", "12.2500", "234.5000"
        });
    }

    @Test
    @Order(4)
    void formTakesFilesAndKeepsItsEdits() throws IOException {
        BROWSING.open("#/plans/new");
        page.getByText("Add a catalogue from files").click();
        List<String> lines = Files.readAllLines(STAGES.resolve("stages.tle"));
        Locator choosers = page.locator("input[type=file]");
        choosers.first().setInputFiles(new Path[] {
            Files.write(directory.resolve("a.tle"), lines.subList(0, 6)),
            Files.write(directory.resolve("b.tle"), lines.subList(6, lines.size()))
        });
        choosers.nth(1).setInputFiles(STAGES.resolve("masses.csv"));
        assertThat(page.locator(".tray li")).hasCount(3);
        choosers.nth(1).setInputFiles(Files.writeString(directory.resolve("owners.csv"), "norad,owner\n90001,CIS\n"));
        page.getByText("Filters and epoch").click();
        tab.field("Type").selectOption("stage");
        addCatalogue("owners.csv");
        tab.shows("a.tle + b.tle + masses.csv + owners.csv: type stage: 6 objects");
        assertThat(tab.field("Type")).hasValue("");
        assertThat(tab.rows("Targets").first()).containsText("CIS");
        assertThat(tab.field("Rules from")).hasValue("chemical");
        assertThat(tab.rows("Targets").first()).containsText("8,200");

        tab.field("Name").fill("Stages");
        tab.field("Window opens").fill("2028-06-01");
        tab.field("Window closes").fill("2029-01-01");
        tab.field("Longest leg, days").fill("120");
        tab.field("Δv margin, %").fill("15");
        tab.press(BUTTON, "Leave in orbit");
        tab.field("Target 90001 · STAGE A R/B").selectOption("Must remove");
        tab.field("Target 90002 · STAGE B R/B").selectOption("May remove");
        tab.field("Value of 90002 · STAGE B R/B").fill("90");
        tab.press(LINK, "Plans");
        tab.press(LINK, "New plan");
        assertThat(tab.field("Window opens")).hasValue("2028-06-01");
        page.reload();
        assertThat(tab.field("Name")).hasValue("Stages");
        tab.shows("May remove: 1 · Must remove: 1 · Leave in orbit: 4");
    }

    @Test
    @Order(5)
    void errorIsBesideItsFieldAndItsLine() {
        tab.field("Dry mass, kg").fill("0");
        tab.press(BUTTON, "Start the plan");
        assertThat(tab.field("Dry mass, kg").locator("+ [role=alert]")).containsText("“Dry mass, kg” is 0");
        assertThat(alert()).isInViewport();
        tab.screenshot("errorBesideItsField");
        tab.field("Dry mass, kg").fill("1100");

        tab.press(BUTTON, "Edit as YAML");
        String text = tab.field(YAML).inputValue();
        assertThat(text).contains("dry_mass_kg: 1100", "window_start: 2028-06-01", "dv_margin: 0.15", "90002: 90");
        int line = text.lines().toList().indexOf("dv_margin: 0.15") + 1;
        tab.field(YAML).fill(text.replace("dv_margin: 0.15", "dv_margin: lots"));
        page.reload();
        tab.press(BUTTON, "Start the plan");
        assertThat(alert()).containsText("Line " + line + ": dv_margin");
        assertThat(alert()).isInViewport();
        double lineHeightPx = Double.parseDouble(tab.field(YAML)
                .evaluate("area => getComputedStyle(area).lineHeight")
                .toString()
                .replace("px", ""));
        assertThat(Math.round((alert().boundingBox().y - tab.field(YAML).boundingBox().y) / lineHeightPx))
                .isEqualTo(line - 1);
        tab.screenshot("errorBesideItsLine");
        refusalsWere(422, 422);

        tab.field(YAML).fill(text.replace("dv_margin: 0.15", "dv_margin: 12%"));
        tab.press(BUTTON, "Edit as a form");
        assertThat(tab.field("Δv margin, %")).hasValue("12");
    }

    @Test
    @Order(6)
    void formThatIsSentTwiceGivesOnePlan() {
        tab.field("Limit").fill("1");
        tab.field("Counted in").selectOption("steps");
        page.getByText("The strategy's parameters").click();
        tab.field("population").fill("2");
        tab.field("iterations").fill("200");
        tab.field("Removal").selectOption("tow");
        tab.field("Tow to perigee, km").fill("300");
        tab.field("Electric thrust, N").fill("5.5");
        AtomicInteger firstStatus = new AtomicInteger();
        // The planner stores the first, and its answer is lost on the way back.
        page.route(
                "**/plans",
                route -> {
                    firstStatus.set(route.fetch().status());
                    route.fulfill(new Route.FulfillOptions().setStatus(504));
                },
                new Page.RouteOptions().setTimes(1));
        tab.press(BUTTON, "Start the plan");
        assertThat(alert()).isInViewport();
        refusalsWere(504);
        assertThat(firstStatus).hasValue(202);
        tab.find(BUTTON, "Start the plan").dblclick();

        assertThat(page.locator("h1")).hasText("Stages");
        String plan = "/plans/" + page.url().replaceFirst(".*/", "");
        rest.delete(plan + "?now=true");
        assertThat(rest.get("/plans").findValuesAsText("name")).containsOnlyOnce("Stages");
        assertThat(rest.text(plan + "/rules")).contains("removal: tow", "tow_perigee_km: 300", "thrust_n: 5.5");
    }

    @Test
    @Order(7)
    void sweepIsStartedAndOutlastsAReload() {
        BROWSING.open("#/plans/new");
        tab.field("Removal").selectOption("kit");
        tab.field("Electric thrust, N").clear();
        tab.field("Name").fill("Kits");
        tab.field("Most launches").fill("1");
        tab.field("Vary").selectOption("Most kits");
        tab.field("Values").fill("1, 0");
        tab.press(BUTTON, "Start the sweep");
        assertThat(tab.field("Values").locator("+ [role=alert]")).containsText("“Most kits” is 0");
        refusalsWere(422);
        tab.field("Values").fill("1,2");
        tab.press(BUTTON, "Start the sweep");

        tab.press(LINK, "All sweeps");
        page.reload();
        tab.press(LINK, "Kits");
        tab.shows("2 of 2 plans ended");
        sweep = rest.get("/sweeps/" + page.url().replaceFirst(".*/", ""));
        assertThat(tab.rows("Results").locator("td:nth-child(4)")).hasText(new String[] {"8,200", "16,400"});
        assertThat(tab.inChart("What each value removes", "chart.getOption().series[0].data.map(bar => bar.value)"))
                .isEqualTo(List.of(8.2, 16.4));
    }

    @Test
    @Order(8)
    void comparisonShowsOnlyTheRuleThatDiffers() {
        tab.press(LINK, "With the first");

        assertThat(tab.rows("Rules that differ").locator("td")).hasText(new String[] {"Most kits", "1", "2"});
    }

    @Test
    @Order(9)
    void stressTestIsRunAndKept() {
        BROWSING.open("#/campaign/" + planId());
        tab.press(LINK, "Stress test");
        tab.shows("has had no stress test");
        refusalsWere(404);
        tab.field("Samples").fill("20");
        tab.press(BUTTON, "Run the stress test");
        assertThat(tab.rows("Starts of mission 1")).hasCount(4);

        page.reload();
        JsonNode onTime = rest.get("/plans/" + planId() + "/stress").at("/missions/0/starts/0");
        assertThat(tab.rows("Starts of mission 1").first().locator("td")).containsText(new String[] {
            String.format(Locale.ROOT, "%,.1f", onTime.at("/p95/deltaVMps").asDouble()),
            onTime.path("covered") + " of 20"
        });
    }

    @Test
    @Order(10)
    void explorerFliesWhatItsFieldsSayUnderAPlansRulesOrItsOwn() {
        BROWSING.open("#/legs?from=90001&to=90002&start=2028-05-01&end=2028-12-01&rules=plan:" + planId()
                + "&catalogue=" + sweep.at("/points/1/plan/catalogue").asText());
        tab.shows("“Window opens” rules out");
        tab.shows("“Window closes” rules out");
        String firstDrawn = "chart.getOption().xAxis[0].data[chart.getOption().series[0].data[0].value[0]]";
        assertThat((String) tab.inChart(MAP, firstDrawn)).isBetween("2028-07-01", "2028-07-05");
        assertThat(tab.field("Departure, UTC")).hasValue(Pattern.compile("^2028-"));

        tab.field("To").fill("99");
        tab.press(BUTTON, "Fly this leg");
        assertThat(tab.field("To").evaluate("field => field.validationMessage"))
                .asString()
                .contains("No object of this catalogue");
        tab.field("To").fill("stage c");
        tab.field("To").press("Tab");
        tab.shows("“Leave in orbit” rules out");
        page.getByText("Change the rules").click();
        tab.press(BUTTON, "May remove");
        assertThat(tab.find(HEADING, "Estimated Δv, 90001 → 90003")).isVisible();

        tab.field("From").fill("90002");
        tab.field("To").fill("90001");
        tab.field("Departure, UTC").fill("2028-08-01T12:00");
        tab.field("Duration, days").fill("60");
        tab.press(BUTTON, "Fly this leg");
        assertThat(tab.find(HEADING, "Leg 90002 → 90001")).isInViewport();
        assertThat(tab.rows("Burns").first()).containsText("2028-08-01");
        assertThat(page.locator("main")).not().containsText("MJD");
    }

    @Test
    @Order(11)
    void servicerInOrbitIsGivenInTheFormAndHasAFirstLeg() throws IOException {
        BROWSING.open("#/plans/new?again=" + planId());
        tab.field("Most launches").fill("0");
        tab.field("Target 90002 · STAGE B R/B").selectOption("Already removed");
        tab.field("Value of 90002 · STAGE B R/B").clear();
        page.getByText("Servicers in orbit: none").click();
        tab.press(BUTTON, "Add a servicer");
        tab.field("Servicer 1 is beside").fill("STAGE B");
        tab.field("Free from").fill("2028-06-01");
        tab.field("Propellant left, kg").fill("900");
        tab.field("Kits left").fill("1");
        page.getByText("Chosen orders: none").click();
        tab.press(BUTTON, "Add an order");
        tab.field("Order 1, stop 1").fill("STAGE A");
        page.getByText("Space weather: none").click();
        page.locator("details:has(> summary:text('Space weather')) input")
                .setInputFiles(
                        Files.writeString(directory.resolve("sw.csv"), "DATE,F10.7_OBS,AP_AVG\n2028-07-01,120,11\n"));
        tab.shows("1 month, from 2028-07");
        tab.screenshot("lists");
        tab.press(BUTTON, "Start the plan");
        assertThat(page.locator(".heading .badge")).hasText("finished");
        String plan = page.url().replaceFirst(".*#", "");
        assertThat(rest.text(plan + "/rules")).contains("at: 90002", "[90001]", "2028-07");

        tab.press(LINK, "Open the campaign");
        assertThat(tab.rows("Legs").locator("td")).containsText(new String[] {"Leg 1", "90002", "90001 · STAGE A"});
        assertThat(tab.find(HEADING, "Leg 90002 → 90001")).isVisible();
        assertThat(tab.rows("Burns").first()).isVisible();
        assertThat(tab.inChart("Δv of each leg", "chart.getOption().series[0].data.length"))
                .isEqualTo(1);
        JsonNode end = rest.get(plan + "/best").at("/missions/0/visits/0/disposal");
        assertThat(tab.rows("Disposal").first().locator("td")).containsText(new String[] {
            "90001",
            String.format(Locale.ROOT, "%,.0f", end.path("kitKg").asDouble()),
            "yes",
            "1.1e-3*",
            "controlled re-entry"
        });
        assertThat(tab.rows("Disposal").last()).containsText("Servicer");

        BROWSING.open("#/plans/new?again=" + plan.replaceFirst(".*/", ""));
        assertThat(tab.field("Servicer 1 is beside")).isVisible();
        assertThat(tab.field("Servicer 1 is beside")).hasValue("90002 · STAGE B R/B");
    }

    private static String planId() {
        return sweep.at("/points/1/plan/id").asText();
    }

    private static Locator alert() {
        return page.locator("main [role=alert]");
    }

    private static void addCatalogue(String lastFile) {
        assertThat(tab.find(BUTTON, "Remove " + lastFile)).isVisible();
        tab.press(BUTTON, "Add the catalogue");
    }

    private static void refusalsWere(int... statuses) {
        List<String> complaints = tab.takeComplaints();
        assertThat(complaints).hasSize(statuses.length);
        for (int index = 0; index < statuses.length; index++) {
            assertThat(complaints.get(index)).contains("status of " + statuses[index]);
        }
    }
}
