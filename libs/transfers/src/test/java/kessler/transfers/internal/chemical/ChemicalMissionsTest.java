package kessler.transfers.internal.chemical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import kessler.motion.MeanElements;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.Visit;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.scenario.Scenario;
import kessler.scoring.Validator;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.MissionFlight;
import kessler.transfers.model.Cluster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChemicalMissionsTest {
    private static final Catalogue CLUSTER = weighed(Cluster.of(3, 2));

    private static Catalogue weighed(Catalogue cluster) {
        DebrisProperties stage = DebrisProperties.of(Map.of("mass_kg", 1500.0, "area_m2", 12.0));
        return Catalogue.of(cluster.debris(), Map.of(0, stage, 1, stage.with(DebrisProperties.Quantity.STAY_DAYS, 12)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "max_dsm_per_leg: 0",
                "max_dsm_per_leg: 1",
                "launch_altitude_km: 300",
                "launch_altitude_km: 1100",
                "launch_inclination_deg: INCLINATION",
                "launch_ltan: LTAN",
                "disposal_perigee_km: 50",
                "disposal_perigee_km: null\nmin_stay_days: 0",
                "solar_activity: high\ndrag_area_m2: 80\ndv_margin: 25%",
                "removal: tow\nmax_propellant_kg: 4000",
                "removal: tow\ntow_perigee_km: 250\nhandover_days: 0",
                "in_orbit: [{at: 0, date: 24090, propellant_kg: 900, kits: 5}]",
                "in_orbit: [{at: 0, date: 24090, propellant_kg: 900, kits: 2}]\nalready_removed: [0]",
                "in_orbit: [{at: 0, date: 24090, propellant_kg: 1500, kits: 2}]\nremoval: tow",
                "removal: tow\ntow_perigee_km: 50\nmax_propellant_kg: 4000",
                "removal: tow\ntow_perigee_km: 120\nmax_propellant_kg: 4000",
                "max_casualty_risk: 1",
                "max_casualty_risk: 1\nremoval: tow\ntow_altitude_km: 650\nmax_lifetime_years: 1",
                "kit_mass_kg: 400",
                "descent: unchecked",
                "launch_dates: [2065-10-01 to 2065-10-03]\nservicer_life_days: 200"
            })
    void isValidUnderEachRuleAndReadsBackFromItsFile(String keys) {
        Elements first = CLUSTER.get(0).elements();
        double sunDeg = 280 + 0.9856474 * first.epochMjd2000();
        Rules rules = rules(keys.replace("INCLINATION", "" + (Math.toDegrees(first.inclinationRad()) - 0.7))
                .replace("LTAN", "" + Math.floorMod(Math.round(12 - sunDeg / 15), 24)));

        Mission mission = fly(rules, 2, 60);

        assertThat(new Validator(CLUSTER, rules).check("m", mission).failures()).isEmpty();
        assertThat(MissionFile.parse(MissionFile.write(mission), "m")).isEqualTo(mission);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.05})
    void aLegExactlyAsLongAsTheRulesAllowIsFlown(double slackDays) {
        Rules rules = rules("min_stay_days: 3\nmax_leg_days: 15");
        FlightOutcome outcome =
                MissionFlight.flyLeg(CLUSTER, rules, 0, 1, Cluster.EPOCH, Cluster.EPOCH + 12, slackDays);
        assertThat(new Validator(CLUSTER, rules)
                        .check("m", ((FlightOutcome.Flown) outcome).mission())
                        .failures())
                .isEmpty();
    }

    @Test
    void launchAndDisposalCostWhatHohmannSays() {
        Mission mission = fly(rules("max_kits: 1"), 1, 0);
        Elements target = Scenario.of(CLUSTER, rules("max_kits: 1")).orbit(0).meanAt(mission.startMjd2000());
        double lowM = Earth.RADIUS_M + 500e3;
        double apogeeM = target.semiMajorAxisM() * (1 + target.eccentricity());
        Mission.Budget budget = mission.budget(0.1);

        assertThat(budget.launch())
                .isCloseTo(
                        speedMps(lowM, lowM) - speedMps(target.semiMajorAxisM(), target.semiMajorAxisM()), within(2.0));
        assertThat(budget.disposal())
                .isCloseTo(
                        speedMps(apogeeM, target.semiMajorAxisM())
                                - speedMps(apogeeM, (apogeeM + Earth.RADIUS_M + 50e3) / 2),
                        within(2.0));
        assertThat(budget.proximity()).isEqualTo(20);
        assertThat(budget.totalMps()).isCloseTo(1.1 * mission.deltaVMps(), within(1e-9));
    }

    @Test
    void aLegThatWouldDiveKeepsToTheFloorAndPaysForIt() {
        Catalogue pair = Catalogue.of(List.of(
                new Debris(0, "", new Elements(24000, 7.2e6, 0.001, 1.24, 0, 0, 0)),
                new Debris(1, "", new Elements(24000, 7.2e6, 0.001, 1.24, -1.2, 1, 2))));
        double lastMps = 0;
        for (int floorKm : new int[] {300, 550}) {
            Rules rules = rules("drag_area_m2: 0\nmax_propellant_kg: 5000\nmin_altitude_km: " + floorKm);
            Mission mission =
                    ((FlightOutcome.Flown) MissionFlight.flyLeg(pair, rules, 0, 1, 24000, 24150, 0.1)).mission();
            double lowestKm = mission.segments().stream()
                    .filter(segment -> segment.phase() == Phase.TRANSFER && segment.action() instanceof Segment.Coast)
                    .mapToDouble(segment -> MeanElements.perigeeAltitudeM(segment.state()) / 1000)
                    .min()
                    .orElseThrow();
            assertThat(new Validator(pair, rules).check("m", mission).failures())
                    .isEmpty();
            assertThat(lowestKm).isBetween((double) floorKm, floorKm == 300 ? 540.0 : 560.0);
            assertThat(mission.legDeltaVsMps().get(0)).isGreaterThan(lastMps);
            lastMps = mission.legDeltaVsMps().get(0);
        }
    }

    @Test
    void theDriftFromAFixedLocalTimeMayLastAsLongAsALeg() {
        double sunRad = Math.toRadians(280.46 + 0.9856474 * Cluster.EPOCH);
        Catalogue dusk = Catalogue.of(List.of(new Debris(
                0, "", new Elements(Cluster.EPOCH, 7.15e6, 0.001, Math.toRadians(98.5), sunRad + 0.9, 0, 0))));
        Itinerary visit = new Itinerary(List.of(new Visit(0, Cluster.EPOCH, Cluster.EPOCH + 30)));
        List<Mission> missions = new ArrayList<>();
        for (int days : new int[] {180, 365}) {
            Rules rules = rules("launch_ltan: 12:00\nlaunch_inclination_deg: 97.4\nmax_leg_days: " + days);
            Mission mission = ((FlightOutcome.Flown)
                            MissionFlight.fly(dusk, rules, new FlightTask(visit, 23700, Cluster.EPOCH + 40, 0)))
                    .mission();
            assertThat(new Validator(dusk, rules).check("m", mission).failures())
                    .isEmpty();
            missions.add(mission);
        }

        assertThat(missions.get(1).itinerary().startMjd2000() - missions.get(1).startMjd2000())
                .isGreaterThan(300);
        assertThat(missions.get(1).budget(0).launch())
                .isLessThan(0.7 * missions.get(0).budget(0).launch());
    }

    private static double speedMps(double radiusM, double axisM) {
        return Math.sqrt(Earth.MU_M3_PER_S2 * (2 / radiusM - 1 / axisM));
    }

    private static Rules rules(String keys) {
        return RulesFile.parse("base: chemical\nwindow_start: 23700\n" + keys, "rules")
                .datedFor(CLUSTER);
    }

    private static Mission fly(Rules rules, int stops, double legDays) {
        Itinerary whole = Cluster.tour(CLUSTER, rules, legDays);
        Itinerary tour = whole.with(whole.visits().stream().limit(stops).toList());
        FlightOutcome outcome =
                MissionFlight.fly(CLUSTER, rules, new FlightTask(tour, 23900, Cluster.EPOCH + 2 * legDays + 100, 0));
        assertThat(outcome).isInstanceOf(FlightOutcome.Flown.class);
        return ((FlightOutcome.Flown) outcome).mission();
    }
}
