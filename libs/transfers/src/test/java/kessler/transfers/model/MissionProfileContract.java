package kessler.transfers.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.scenario.MassBudget;
import kessler.scenario.Scenario;
import kessler.scenario.Spending;
import kessler.scoring.Validator;
import kessler.transfers.Models;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;

/** The laws that every mission profile keeps. */
public abstract class MissionProfileContract {
    /** Their window holds {@link Cluster#EPOCH}, with a year and more on each side. */
    protected abstract Rules rules();

    /** From arrival to arrival: long enough for any leg in a cluster. */
    protected abstract double legDays();

    protected Catalogue cluster(long seed, int size) {
        return Cluster.of(seed, size);
    }

    @Property(tries = 200, seed = "1")
    public void moreDeltaVOrMoreStopsNeverWeighOrCostLess(
            @ForAll @IntRange(min = 1, max = 20) int stops, @ForAll @DoubleRange(max = 6000) double mps) {
        MissionProfile profile = profile(cluster(1, 1));
        assertThat(profile.usualLoad(stops, mps).startKg()).isGreaterThanOrEqualTo(rules().dryMassKg());
        assertThat(profile.usualLoad(stops, mps + 1).startKg())
                .isGreaterThan(profile.usualLoad(stops, mps).startKg());
        assertThat(profile.usualLoad(stops + 1, mps).startKg())
                .isGreaterThan(profile.usualLoad(stops, mps).startKg());
        assertThat(profile.costMeur(stops, mps + 1)).isGreaterThanOrEqualTo(profile.costMeur(stops, mps));
        assertThat(profile.canFly(stops, profile.mostDeltaVMps() + 1)).isFalse();
    }

    @Property(tries = 2, seed = "2", shrinking = ShrinkingMode.OFF)
    public void predictsAFlownMissionsMassAndCutsItBackToValidOnes(@ForAll long seed) throws UnflyableException {
        Catalogue cluster = cluster(seed, 3);
        MissionProfile profile = profile(cluster);
        Mission mission = Models.transfers(Scenario.of(cluster, rules()))
                .fly(
                        Cluster.tour(cluster, rules(), legDays()),
                        rules().windowStartMjd2000(),
                        rules().windowEndMjd2000(),
                        0);
        List<Visit> visits = mission.itinerary().visits();
        Spending flown = Spending.of(mission);
        List<Spending.Line> lines = IntStream.range(0, 3)
                .mapToObj(stop -> new Spending.Line(
                        stop == 0
                                ? profile.launch(cluster.get(0), visits.get(0).arrivalMjd2000())
                                        .deltaVMps()
                                : flown.lines().get(stop).approachMps(),
                        profile.stop(cluster.get(stop), visits.get(stop).arrivalMjd2000())))
                .toList();
        double lastMjd2000 = visits.get(2).arrivalMjd2000();
        MassBudget predicted = profile.vehicle()
                .needs(new Spending(
                        lines,
                        profile.end(cluster.get(2), lastMjd2000).deltaVMps(),
                        profile.ownKit(cluster.get(2), lastMjd2000)));
        MassBudget carried = profile.vehicle().carries(mission);
        assertThat(predicted.propellantKg()).isCloseTo(carried.propellantKg(), withinPercentage(10));
        assertThat(predicted.kitsKg()).isCloseTo(carried.kitsKg(), withinPercentage(3));

        for (Mission shorter : Stream.concat(
                        profile.withoutFirst(mission).stream(), profile.withoutLast(mission).stream())
                .toList()) {
            assertThat(new Validator(cluster, rules()).check("m", shorter).failures())
                    .isEmpty();
            assertThat(shorter.itinerary().debrisIds()).hasSize(2).contains(1);
            assertThat(shorter.launchMassKg()).isLessThan(mission.launchMassKg());
        }
    }

    private MissionProfile profile(Catalogue catalogue) {
        return Models.profile(Scenario.of(catalogue, rules()));
    }
}
