package kessler.transfers.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.scenario.Scenario;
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
        assertThat(profile.launchMassKg(stops, mps)).isGreaterThanOrEqualTo(rules().dryMassKg());
        assertThat(profile.launchMassKg(stops, mps + 1)).isGreaterThan(profile.launchMassKg(stops, mps));
        assertThat(profile.launchMassKg(stops + 1, mps)).isGreaterThan(profile.launchMassKg(stops, mps));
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
        double mps = profile.launch(cluster.get(0), visits.get(0).arrivalMjd2000())
                        .deltaVMps()
                + profile.legsMps(mission).stream().mapToDouble(leg -> leg).sum()
                + profile.end(cluster.get(2), visits.get(2).arrivalMjd2000()).deltaVMps();
        assertThat(profile.propellantKg(3, profile.launchMassKg(3, mps)))
                .isCloseTo(profile.propellantKg(mission), withinPercentage(10));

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
