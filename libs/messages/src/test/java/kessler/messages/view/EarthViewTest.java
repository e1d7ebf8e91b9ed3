package kessler.messages.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import kessler.motion.MeanOrbit;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.files.RulesFile;
import kessler.scenario.Costs;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** The missions here are not valid: a view checks nothing. */
class EarthViewTest {
    private static final double START = 10_000;
    private static final Segment.Action COAST = new Segment.Coast();
    private static final Segment.Action STAY = new Segment.Stay(new Kit(150, 0));
    private static final Segment.Action END = new Segment.End(Kit.NONE);
    private static final Catalogue CATALOGUE = Catalogue.of(
            IntStream.rangeClosed(1, 6)
                    .mapToObj(id -> new Debris(id, "stage " + id, circle(id == 6 ? 430 : 800)))
                    .toList(),
            Map.of(1, mass(3000), 3, mass(500), 6, mass(10)));

    private static DebrisProperties mass(double kg) {
        return DebrisProperties.of(Map.of("mass_kg", kg));
    }

    private static Elements circle(double altitudeKm) {
        return new Elements(START, Earth.RADIUS_M + 1000 * altitudeKm, 0, 1.7, 0, 0, 0);
    }

    private static Rules rules(String more) {
        return RulesFile.parse("version: 1\nmodel: earth\n" + more, "rules");
    }

    private static Segment segment(
            Phase phase,
            int id,
            double day,
            double km,
            double kg,
            double towedKg,
            double makeUp,
            Segment.Action action) {
        return new Segment(phase, id, START + day, MeanOrbit.of(circle(km)).stateAt(1), kg, towedKg, makeUp, action);
    }

    private static Segment.Action burn(double mps) {
        return new Segment.Burn(new Vector3D(0, mps, 0));
    }

    /** It takes objects 1 and 2, and has a kit to spare. */
    private static Mission chemical(OptionalInt servicer, double lateDays) {
        return new Mission(
                Model.EARTH,
                servicer,
                3,
                320,
                0,
                List.of(
                        segment(Phase.LAUNCH, 1, 0, 500, 2100, 0, 0, burn(160)),
                        segment(Phase.LAUNCH, 1, 0, 800, 2000, 0, 1, COAST),
                        segment(Phase.STAY, 1, 1, 800, 1999, 0, 20, STAY),
                        segment(Phase.TRANSFER, 2, 31, 300, 1835, 0, 0, burn(50)),
                        segment(Phase.TRANSFER, 2, 31, 600, 1800, 0, 2, COAST),
                        segment(Phase.TRANSFER, 2, 60 + lateDays, 600, 1799, 0, 0, burn(40 + lateDays)),
                        segment(Phase.STAY, 2, 60 + lateDays, 800, 1770, 0, 20, STAY),
                        segment(Phase.DISPOSAL, 2, 100, 800, 1600, 0, 0, burn(107)),
                        segment(Phase.DISPOSAL, 2, 100, 300, 1530, 0, 0, END)));
    }

    private static Mission electricTow() {
        Segment.Action daily = new Segment.Thrust(
                5760,
                15,
                List.of(new Segment.Pulse(0, 1000, Vector3D.PLUS_J), new Segment.Pulse(2000, 440, Vector3D.PLUS_J)));
        List<Segment> segments =
                new ArrayList<>(List.of(segment(Phase.STAY, 1, 0, 800, 1400, 0, 20, new Segment.Stay(Kit.NONE))));
        for (int day = 0; day < 300; day++) {
            segments.add(segment(Phase.TOW, 1, 30 + day, 800 - 1.5 * day, 1398 - day / 3.0, 3000, 0, daily));
        }
        segments.add(segment(Phase.HANDOVER, 1, 330, 350, 1298, 0, 1, COAST));
        for (int day = 0; day < 300; day++) {
            segments.add(segment(Phase.TRANSFER, 3, 335 + day, 350 + 1.5 * day, 1297 - day / 3.0, 0, 0, daily));
        }
        segments.add(segment(Phase.STAY, 3, 635, 800, 1197, 0, 20, new Segment.Stay(Kit.NONE)));
        segments.add(segment(Phase.DISPOSAL, 3, 665, 800, 1195, 0, 0, END));
        return new Mission(Model.EARTH, OptionalInt.empty(), 0, 1800, 0.3, segments);
    }

    @Test
    void aMissionHasItsBudgetItsMassesAndItsLowestCoast() {
        CampaignView view = CampaignView.of(CATALOGUE, rules(""), List.of(chemical(OptionalInt.empty(), 0)));
        MissionView mission = view.missions().get(0);
        assertThat(mission.file()).isEqualTo("mission-01.json");
        assertThat(mission.budgetMps()).isEqualTo(new Mission.Budget(160, 90, 0, 40, 3, 107, 40));
        assertThat(mission.massesKg()).isEqualTo(new MissionView.Masses(1200, 300, 270, 330));
        assertThat(mission.phases().stream()
                        .mapToDouble(PhaseView::propellantKg)
                        .sum())
                .isEqualTo(270);
        assertThat(mission.phases())
                .extracting(PhaseView::phase)
                .containsExactly("launch", "stay", "transfer", "stay", "disposal");
        assertThat(mission.visits())
                .extracting(VisitView::name, VisitView::massKg, VisitView::departureMassKg)
                .containsExactly(tuple("stage 1", 3000.0, 1835.0), tuple("stage 2", null, 1600.0));
        assertThat(mission.legs()).singleElement().satisfies(leg -> {
            assertThat(List.of(leg.fromId(), leg.toId(), leg.burns().size())).containsExactly(1, 2, 2);
            assertThat(leg.lowestAltitudeKm()).isCloseTo(600, within(0.2));
        });
        assertThat(view.outcome()).isEqualTo("serviced");
        assertThat(mission.visits().get(0).disposal().rule()).isEqualTo("unchecked");
        assertThat(view.removedKg()).isEqualTo(3000);
        assertThat(view.spentMeur()).isCloseTo(55 + 2e-6 * 900 * 900, within(1e-9));
        assertThat(view.costMeur()).isCloseTo(view.spentMeur() + 4 * 60, within(1e-9));
    }

    @Test
    void aServicerInOrbitIsNoLaunchAndObjectsAreLeftForAReason() {
        Rules rules = rules("""
                in_orbit: [{at: 1, date: 10000, propellant_kg: 450, kits: 3}]
                max_launches: 0
                already_removed: [4]
                must_not_remove: [5, 77]
                """);
        CampaignView view = CampaignView.of(CATALOGUE, rules, List.of(chemical(OptionalInt.of(0), 0)));
        assertThat(view.launches()).isZero();
        assertThat(view.spentMeur()).isZero();
        assertThat(view.baseCostMeur()).isZero();
        assertThat(view.left()).extracting(CampaignView.LeftDebris::id).containsExactly(3, 5, 6);
        assertThat(view.left().get(0).reason()).contains("no more launches");
        assertThat(view.left().get(1).reason()).contains("forbid");
        assertThat(view.left().get(2).reason()).containsAnyOf("perigee", "re-enter");
        assertThat(view.warnings())
                .anyMatch(warning -> warning.contains("must_not_remove names 77"))
                .anyMatch(warning -> warning.contains("No mass is known for 2."));
        assertThat(view.assumptions()).contains("Nothing is launched.");
    }

    @Test
    void thrustArcsAndTowsAreSummedUpAndTheirAltitudesThinned() {
        Mission flown = electricTow();
        MissionView mission = CampaignView.of(CATALOGUE, rules("removal: tow\nthrust_n: 0.3"), List.of(flown))
                .missions()
                .get(0);
        PhaseView tow = mission.phases().get(1);
        assertThat(tow.towedKg()).isEqualTo(3000);
        assertThat(tow.thrustArcs()).isEqualTo(300 * 15 * 2);
        assertThat(tow.thrustDays()).isCloseTo(300 / 4.0, within(1e-9));
        assertThat(tow.thrustSpans()).hasSize(1);
        assertThat(tow.thrustSpans().get(0).startMjd2000()).isEqualTo(tow.startMjd2000());
        assertThat(tow.thrustSpans().get(0).endMjd2000()).isCloseTo(tow.endMjd2000(), within(0.1));
        assertThat(mission.phases().get(0).thrustSpans()).isEmpty();
        assertThat(tow.endPerigeeKm()).isCloseTo(350, within(0.2));
        assertThat(tow.deltaVMps()).isCloseTo(mission.budgetMps().tow(), within(1e-9));
        assertThat(mission.legs().get(0).deltaVMps())
                .isPositive()
                .isCloseTo(flown.legDeltaVsMps().get(0), within(1e-9));
        assertThat(mission.massesKg()).isEqualTo(new MissionView.Masses(1200, 0, 200, 0));
        assertThat(mission.altitudes().epochMjd2000())
                .isSorted()
                .hasSizeBetween(120, 130)
                .contains(START + 330, START + 635);
        assertThat(Track.of(flown, 0).epochMjd2000())
                .hasSize(61)
                .startsWith(START + 335)
                .endsWith(START + 635);
    }

    @Test
    void whatMovedSinceAGivenCampaignIsTold() {
        Mission before = chemical(OptionalInt.empty(), 0);
        List<Mission> later = List.of(chemical(OptionalInt.empty(), 2.5));
        assertThat(CampaignView.of(CATALOGUE, rules(""), later, List.of(before)).warnings())
                .contains("mission-01.json keeps the order that was given. Its Δv goes from 400.0 to 402.5 m/s, and its"
                        + " arrivals move, in days: 1 by +0.0, 2 by +2.5.");
        assertThat(Changes.between(List.of(before), List.of(before))).isEmpty();
        assertThat(Changes.between(List.of(before), List.of(electricTow())))
                .endsWith("No longer removed: 2.", "Newly removed: 3.");
    }

    @Test
    void theAssumptionsFollowTheRules() {
        String text = String.join(" ", Assumptions.of(rules("""
                        thrust_n: 0.06
                        duty_cycle: 7%
                        removal: tow
                        tow_perigee_km: 280
                        launch_ltan: "10:30"
                        disposal_perigee_km: null
                        solar_activity: high
                        """).datedFor(CATALOGUE)));
        assertThat(text)
                .contains("0.06 N", "at most 7% of any day", "a perigee of 280 km", "10:30 local", "not disposed of")
                .contains("high solar activity", "A margin of 10%", "plus 0.000002 MEUR")
                .doesNotContain("de-orbit kit", "chemical");
    }

    @Test
    void theJsonReadsBackAndLeavesOutWhatIsUnknown() throws IOException {
        CampaignView view = CampaignView.of(CATALOGUE, rules(""), List.of(chemical(OptionalInt.empty(), 0)));
        ObjectMapper json = new ObjectMapper();
        assertThat(json.readValue(json.writeValueAsString(view), CampaignView.class))
                .isEqualTo(view);
        JsonNode tree = json.valueToTree(view);
        assertThat(tree.toString()).doesNotContain("null", "NaN", "Infinity");
        assertThat(tree.at("/missions/0/budgetMps").fieldNames())
                .toIterable()
                .containsExactly("launch", "transfers", "tow", "proximity", "drag", "disposal", "margin");
    }

    @Test
    void aServicerInOrbitHasItsFirstLegWithItsBurnsAndTrack() {
        Rules rules = rules("in_orbit: [{at: 1, date: 10000, propellant_kg: 450, kits: 3}]\nalready_removed: [1]");
        List<Segment> whole = chemical(OptionalInt.empty(), 0).segments();
        Mission flown = new Mission(Model.EARTH, OptionalInt.of(0), 3, 320, 0, whole.subList(3, whole.size()));

        assertThat(CampaignView.of(CATALOGUE, rules, List.of(flown))
                        .missions()
                        .get(0)
                        .legs())
                .singleElement()
                .satisfies(leg -> {
                    assertThat(List.of(leg.fromId(), leg.toId(), leg.burns().size()))
                            .containsExactly(1, 2, 2);
                    assertThat(leg.deltaVMps()).isEqualTo(90);
                });
        assertThat(Track.of(flown, 0).epochMjd2000()).startsWith(START + 31).endsWith(START + 60);
    }

    @Test
    void aMissionNamesItsCostsAndTheLimitsThatBind() {
        Rules rules = RulesFile.parse(
                "base: chemical\ndescent: unchecked\nmax_kits: 2\nmax_launch_mass_kg: 2200\nservicer_life_days: 900\nwindow_start: 9000",
                "rules");

        MissionView mission = CampaignView.of(CATALOGUE, rules, List.of(chemical(OptionalInt.empty(), 0)))
                .missions()
                .get(0);

        assertThat(mission.costsMeur()).isEqualTo(new Costs(25 + 4 * 2.1, 30, 3, 2 * 100 / 365.25));
        assertThat(mission.limitedBy()).containsExactly("max_kits", "max_launch_mass_kg");
    }
}
