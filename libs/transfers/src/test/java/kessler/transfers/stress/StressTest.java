package kessler.transfers.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import kessler.orbits.Catalogue;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.RulesFile;
import kessler.scenario.Scenario;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.MissionFlight;
import kessler.transfers.internal.earth.FlightPlan;
import kessler.transfers.model.Cluster;
import kessler.transfers.stress.StressReport.Percentile;
import kessler.transfers.stress.StressReport.StressedMission;
import kessler.transfers.stress.StressReport.StressedStart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StressTest {
    private static final DebrisProperties STAGE = DebrisProperties.of(Map.of("mass_kg", 1500.0, "area_m2", 12.0));
    private static final Catalogue PAIR = Catalogue.of(Cluster.of(3, 2).debris(), Map.of(0, STAGE, 1, STAGE));
    private static final StressOptions ESTIMATES = new StressOptions(20, 1, 0);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "removal: kit",
                "removal: tow\nmax_propellant_kg: 4000",
                "in_orbit: [{at: 0, date: 24090, propellant_kg: 900, kits: 2}]\nalready_removed: [0]"
            })
    void anEstimateIsCloseToTheFlightOfItsSample(String keys) {
        Rules rules = rules(keys);
        PlannedMission mission = new PlannedMission(Scenario.of(PAIR, rules), fly(rules), Double.POSITIVE_INFINITY);
        Scenario world = Worlds.draw(PAIR, rules, 3, 7).get(2);

        Sample.Timed estimate = (Sample.Timed) mission.estimate(world, 90);
        Sample.Timed flight = (Sample.Timed) mission.fly(estimate);

        assertThat(estimate.flown()).isFalse();
        assertThat(flight.flown()).isTrue();
        assertThat(estimate.deltaVMps()).isCloseTo(flight.deltaVMps(), within(0.02 * flight.deltaVMps() + 3));
        assertThat(estimate.propellantKg()).isCloseTo(flight.propellantKg(), within(0.02 * flight.propellantKg() + 2));
    }

    @Test
    void aMissionThatCannotEndInTheWindowIsCountedAndSaid() {
        Rules open = rules("");
        Mission mission = fly(open);
        Rules tight =
                open.toBuilder().windowEndMjd2000(mission.startMjd2000() + 235).build();

        StressedMission stressed = stress(tight, mission, ESTIMATES, 2);

        assertThat(stressed.starts()).extracting(StressedStart::lateDays).containsExactly(0, 30, 90, 180);
        assertThat(stressed.starts().get(0).unflyable()).isZero();
        StressedStart latest = stressed.starts().get(3);
        assertThat(latest.unflyable()).isEqualTo(20);
        assertThat(latest.covered()).isZero();
        assertThat(latest.p50()).isNull();
        assertThat(latest.reason()).contains("when its window closes");
    }

    @Test
    void aMarginCoversWhatNoMarginDoesNot() {
        Rules bare = rules("dv_margin: 0");
        Rules padded = rules("dv_margin: 60%");

        StressedStart without = stress(bare, fly(bare), ESTIMATES, 2).starts().get(3);
        StressedStart with = stress(padded, fly(padded), ESTIMATES, 2).starts().get(3);

        Percentile median = Objects.requireNonNull(without.p50());
        Percentile high = Objects.requireNonNull(without.p95());
        assertThat(high.deltaVMps()).isGreaterThan(median.deltaVMps());
        assertThat(high.covered()).isFalse();
        assertThat(with.covered()).isGreaterThanOrEqualTo(19).isGreaterThan(without.covered());
    }

    @Test
    void theSeedFixesTheReportOnAnyThreads() {
        Rules rules = rules("");
        Mission mission = fly(rules);

        assertThat(stress(rules, mission, ESTIMATES, 1))
                .isEqualTo(stress(rules, mission, ESTIMATES, 3))
                .isNotEqualTo(stress(rules, mission, new StressOptions(20, 2, 0), 1));
    }

    @Test
    void aMissionFlownToOtherOrbitsIsRefused() {
        Rules rules = rules("");

        assertThatThrownBy(() -> Stress.run(Cluster.of(4, 2), rules, Map.of("m", fly(rules)), ESTIMATES, 1))
                .hasMessageStartingWith("m does not meet object 0");
    }

    @Test
    void anInterruptEndsIt() {
        Rules rules = rules("");
        Mission mission = fly(rules);

        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> stress(rules, mission, new StressOptions(2000, 1, 4), 1))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static StressedMission stress(Rules rules, Mission mission, StressOptions options, int threads) {
        return Stress.run(PAIR, rules, Map.of("m", mission), options, threads)
                .missions()
                .get(0);
    }

    private static Rules rules(String keys) {
        return RulesFile.parse("base: chemical\nwindow_start: 23700\n" + keys, "rules")
                .datedFor(PAIR);
    }

    private static Mission fly(Rules rules) {
        FlightTask task = new FlightTask(Cluster.tour(PAIR, rules, 60), 24_090, 24_300, 0);
        return ((FlightOutcome.Flown) MissionFlight.fly(PAIR, rules, task)).mission();
    }

    @Test
    void aServicerInOrbitPaysForTheLoadThatItDoesNotBurn() {
        Rules rules = rules("in_orbit: [{at: 0, date: 24090, propellant_kg: 1400, kits: 2}]");
        Mission mission = fly(rules);
        double burntKg = mission.launchMassKg()
                - mission.last().massKg()
                - mission.segments().stream()
                        .mapToDouble(segment -> segment.kit().massKg())
                        .sum();
        Percentile median = Objects.requireNonNull(
                stress(rules, mission, ESTIMATES, 2).starts().get(0).p50());

        assertThat(median.propellantKg() / median.deltaVMps())
                .isCloseTo(burntKg / mission.deltaVMps(), withinPercentage(2));
    }

    @Test
    void aMissionMustEndInTimeForTheLaunchThatWaitsForIt() {
        Rules rules = rules("");
        Mission mission = fly(rules);
        double handsOnMjd2000 = mission.endMjd2000() + 1;
        PlannedMission planned = new PlannedMission(Scenario.of(PAIR, rules), mission, handsOnMjd2000);

        for (Scenario world : Worlds.draw(PAIR, rules, 3, 7)) {
            FlightPlan dates = ((Sample.Timed) planned.estimate(world, 30)).dates();
            assertThat(dates.arrivalMjd2000(1) + rules.minStayDays()).isLessThanOrEqualTo(handsOnMjd2000 + 30);
        }
    }

    @Test
    void aDecayFailsUnderAWeakSunAndAControlledReentryNever() {
        Rules controlled = rules("");
        Rules decaying = rules("max_casualty_risk: 1");

        assertThat(stress(controlled, fly(controlled), ESTIMATES, 2).comeDown()).isEqualTo(20);
        assertThat(stress(decaying, fly(decaying), ESTIMATES, 2).comeDown()).isBetween(5, 17);
    }
}
