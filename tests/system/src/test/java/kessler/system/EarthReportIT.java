package kessler.system;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.options.BoundingBox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Elements;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.scenario.Costs;
import kessler.testing.stack.Cli;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.MissionFlight;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The report of an electric servicer that tows two objects down and leaves a third. It needs no stack. */
class EarthReportIT {
    private static final String NAME = "</script><i>x</i>&amp;" + "W".repeat(150);
    private static final Catalogue STAGES = Catalogue.of(
            List.of(
                    new Debris(7, NAME, new Elements(10_000, 6.96e6, 0.001, 1.7, 1, 2, 3)),
                    new Debris(8, "SECOND", new Elements(10_000, 6.96e6, 0.001, 1.7, 1.02, 1, 5)),
                    new Debris(9, "LEFT", new Elements(10_000, 7.2e6, 0.001, 1.2, 4, 2, 3))),
            Map.of(7, weighing(800), 8, weighing(450), 9, weighing(3000)));
    private static final Rules RULES = RulesFile.parse("""
                    base: electric
                    unknown_payloads: dead
                    thrust_n: 0.8
                    removal: tow
                    tow_altitude_km: 480
                    min_stay_days: 2
                    handover_days: 1
                    disposal_perigee_km: 420
                    """, "rules").datedFor(STAGES);

    @Test
    void showsTheAnswerTheBudgetAndTheTows(@TempDir Path folder) throws IOException {
        Path chromium = Fixtures.requireProgram("chromium");
        Mission mission = writeCampaign(folder);
        Cli.in(folder).run("report", folder);
        Mission.Budget budget = mission.budget(0);

        try (Tab tab = new Tab(chromium, "file:")) {
            tab.page().navigate(folder.resolve("report.html").toUri().toString());

            assertThat(tab.page().locator(".heading .badge")).hasText("✓ valid");
            assertThat(tab.page().locator(".heading"))
                    .containsText(folder.getFileName().toString());
            assertThat(tab.page().locator(".heading")).containsText(Pattern.compile("catalogue.csv.* written on 20"));
            assertThat(tab.page().locator("h2").allTextContents())
                    .startsWith("Costs", "Limits that bind", "Δv budget", "Masses", "Disposal", "Timeline");
            assertThat(tab.figure("Total Δv"))
                    .containsText(String.format(Locale.ROOT, "%,.0fm/s", mission.deltaVMps() * 1.1));
            assertThat(tab.figure("Mass removed")).hasText("1.25t");
            assertThat(tab.figure("Objects removed")).hasText("2of 3");
            assertThat(tab.figure("Money spent"))
                    .hasText(String.format(
                            Locale.ROOT, "%,.2fMEUR", Costs.of(RULES, mission).totalMeur()));
            assertThat(tab.rows("Left in orbit")).containsText("9 · LEFT");
            assertThat(tab.rows("Disposal").first()).containsText(NAME);
            assertThat(tab.rows("Disposal").nth(1)).containsText("towed to 4");
            Locator tow = tab.rows("Δv budget").locator("td").nth(3);
            assertThat(tow).hasText(String.format(Locale.ROOT, "%,.1f", budget.tow()));
            assertThat(tab.rows("Thrust").nth(1)).containsText("Thrust arcs");
            assertThat(tab.rows("Burns")).hasCount(0);
            tab.showsCharts(9);
            assertThat(tab.inChart("Altitude over the mission", "chart.getOption().series.map(each => each.name)"))
                    .isEqualTo(List.of("apogee", "perigee", "tow", "thrust", "stay", "hand-over"));
            assertThat(tab.page().locator("pre")).containsText("tow_altitude_km: 480");
            tab.screenshot("earthReport");

            assertThat(tab.inChart(
                            "The path of M1 through its debris", "chart.getOption().series.at(-1).data[0].value[1]"))
                    .isEqualTo(0);
            assertThat(tab.clipped()).isEmpty();

            tab.page().setViewportSize(390, 800);
            for (String table : List.of("Δv budget", "Disposal")) {
                BoundingBox last = tab.rows(table).first().locator("td").last().boundingBox();
                assertThat(last.x + last.width).isBetween(300.0, 390.0);
            }
            assertThat(tab.page().locator("i").count()).isZero();
            assertThat(tab.takeComplaints()).isEmpty();
        }
    }

    private static Mission writeCampaign(Path folder) throws IOException {
        Itinerary order = new Itinerary(List.of(new Visit(7, 10_040, 10_042), new Visit(8, 10_130, 10_132)));
        FlightOutcome outcome = MissionFlight.fly(STAGES, RULES, new FlightTask(order, 10_000, 10_300, 0));
        assertThat(outcome).isInstanceOf(FlightOutcome.Flown.class);
        Mission mission = ((FlightOutcome.Flown) outcome).mission();
        Files.writeString(folder.resolve(MissionFile.name(1, mission)), MissionFile.write(mission));
        Files.writeString(folder.resolve("catalogue.csv"), CatalogueWriter.withNames(STAGES));
        Files.writeString(folder.resolve("rules.yaml"), RulesFile.write(RULES));
        return mission;
    }

    private static DebrisProperties weighing(double massKg) {
        return DebrisProperties.of(Map.of("mass_kg", massKg, "area_m2", 1.0));
    }
}
