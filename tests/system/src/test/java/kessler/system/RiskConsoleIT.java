package kessler.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static com.microsoft.playwright.options.AriaRole.BUTTON;
import static com.microsoft.playwright.options.AriaRole.LINK;
import static com.microsoft.playwright.options.AriaRole.REGION;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.catalogue.InventedSky;
import kessler.testing.stack.Rest;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** From a whole sky to what the money buys, by the screens alone. Each step builds on the last. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class RiskConsoleIT {
    @RegisterExtension
    static final Browsing BROWSING = new Browsing();

    private static Tab tab;
    private static Page page;
    private static Rest rest;
    private static String sky;
    private static String plan;

    @BeforeAll
    static void enterToken() {
        tab = BROWSING.tab();
        page = tab.page();
        rest = BROWSING.rest();
        BROWSING.open("#/risk");
        tab.enterToken(SharedStack.TOKEN);
    }

    @Test
    @Order(1)
    void skyIsAddedAndRanked(@TempDir Path folder) throws IOException {
        tab.drop(Files.writeString(folder.resolve("sky.csv"), CatalogueWriter.withNames(InventedSky.generate(1))));
        assertThat(tab.find(BUTTON, "Remove sky.csv")).isVisible();
        page.getByText("Filters, which choose the targets").click();
        tab.field("Only these ids (1,2,…)").fill("1,2,3,4");
        tab.field("Name").fill("Invented");
        tab.press(BUTTON, "Add the sky");

        assertThat(page.locator("h1")).containsText("Invented");
        sky = page.url().replaceFirst(".*/", "");
        JsonNode first = rest.get("/populations/" + sky + "/risk?limit=1").at("/objects/0");
        assertThat(tab.rows("Ranking").first()).containsText(first.path("id") + " · INVENTED HEAVY");
        assertThat(tab.rows("Ranking").first()).containsText(first.path("why").asText());
        tab.showsCharts(2);
    }

    @Test
    @Order(2)
    void campaignLeadsWithWhatTheMoneyBuys() {
        tab.press(LINK, "Plan a campaign");
        assertThat(tab.field("Rules from")).hasValue("chemical");
        tab.field("Most launches").fill("2");
        tab.field("Most kits").fill("1");
        tab.field("Limit").fill("1");
        tab.field("Counted in").selectOption("steps");
        page.getByText("The strategy's parameters").click();
        tab.field("population").fill("2");
        tab.field("iterations").fill("200");
        tab.press(BUTTON, "Start the plan");
        assertThat(page.locator(".heading .badge")).hasText("finished");
        plan = page.url().replaceFirst(".*#", "");
        tab.press(LINK, "Open the campaign");

        JsonNode best = rest.get(plan + "/best");
        assertThat(page.locator(".lead")).containsText("removes 2 objects, and with them");
        assertThat(tab.rows("Front")).hasCount(2);
        assertThat(tab.rows("High risks that are left").first()).containsText("INVENTED");
        assertThat(tab.rows("How sure the choice is"))
                .hasCount(best.at("/risk/sensitivity").size());
        assertThat(tab.inChart(
                        "Expected fragments with and without the campaign",
                        "chart.getOption().series.map(each => each.data[5].value[1])"))
                .isEqualTo(List.of(
                        best.at("/risk/century/5/fragmentsWithout").asDouble(),
                        best.at("/risk/century/5/fragmentsWith").asDouble()));
        assertThat(tab.inChart("Timeline of the missions", "chart.getOption().yAxis[0].data"))
                .isEqualTo(List.of("M1", "M2"));
        assertThat(tab.inChart("The targets among the sky", "chart.getOption().series.every(each => each.data.length)"))
                .isEqualTo(true);
        assertThat(tab.find(REGION, "Sources")).containsText("Invented");
    }

    @Test
    @Order(3)
    void pointOfTheFrontOpensWithItsOwnFiles() throws IOException {
        tab.press(LINK, "Open 1");

        tab.shows("the front's campaign of 1 launch");
        double spentMeur = rest.get(plan + "/best").at("/front/0/spentMeur").asDouble();
        assertThat(tab.figure("Money spent")).containsText(String.format(Locale.ROOT, "%,.2f", spentMeur));
        assertThat(Rest.parse(tab.save(LINK, "campaign.json")).path("launches").asInt())
                .isEqualTo(1);
    }

    @Test
    @Order(4)
    void skyThatAPlanRestsOnIsKept() {
        BROWSING.open("#/risk/" + sky);
        tab.delete();

        assertThat(page.locator("main dialog [role=alert]")).containsText("Delete that first, under Catalogue");
        assertThat(tab.takeComplaints()).singleElement().asString().contains("409");
    }
}
