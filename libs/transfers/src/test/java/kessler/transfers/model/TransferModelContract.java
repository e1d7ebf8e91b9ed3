package kessler.transfers.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.scenario.Scenario;
import kessler.scenario.Spending;
import kessler.scoring.Validator;
import kessler.transfers.Models;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** The laws that every transfer model keeps. */
public abstract class TransferModelContract {
    /** Their window holds {@link Cluster#EPOCH}, with a year and more on each side. */
    protected abstract Rules rules();

    /** From arrival to arrival: long enough for any leg in a cluster. */
    protected abstract double legDays();

    protected Catalogue cluster(long seed, int size) {
        return Cluster.of(seed, size);
    }

    @Property(tries = 20, seed = "1")
    public void estimatesArePositiveAndFiniteAndARowHoldsTheSame(@ForAll long seed) {
        Catalogue pair = cluster(seed, 2);
        LegEstimate estimate = model(pair).between(pair.get(0), pair.get(1));
        double days = new SplittableRandom(seed).nextDouble(0.3, rules().maxLegDays() - rules().minStayDays());
        double[] rowMps = new double[8];
        estimate.estimateRowMps(Cluster.EPOCH, 40, days, rowMps);
        for (int index = 0; index < rowMps.length; index++) {
            double arrival = Cluster.EPOCH + 40 * index;
            assertThat(rowMps[index]).isPositive().isFinite();
            assertThat(rowMps[index]).isEqualTo(estimate.estimateMps(arrival - days, arrival));
        }
    }

    @Property(tries = 3, seed = "2", shrinking = ShrinkingMode.OFF)
    public void aFlownMissionIsValidKeepsItsOrderAndDatesAndBearsOutItsEstimates(@ForAll long seed)
            throws UnflyableException {
        Catalogue cluster = cluster(seed, 3);
        Itinerary plan = Cluster.tour(cluster, rules(), legDays());
        MissionProfile profile = Models.profile(Scenario.of(cluster, rules()));
        double earliest = plan.startMjd2000()
                - profile.launch(cluster.get(0), plan.startMjd2000()).days()
                - 1;
        double latest = plan.endMjd2000()
                + profile.end(cluster.get(2), plan.endMjd2000()).days()
                + 1;

        Mission mission = model(cluster).fly(plan, earliest, latest, 2);

        assertThat(new Validator(cluster, rules()).check("m", mission).failures())
                .isEmpty();
        assertThat(mission.itinerary().debrisIds()).isEqualTo(plan.debrisIds());
        assertThat(mission.startMjd2000()).isGreaterThanOrEqualTo(earliest);
        assertThat(mission.endMjd2000()).isLessThanOrEqualTo(latest);
        List<Visit> visits = mission.itinerary().visits();
        double estimatedMps = IntStream.range(0, 2)
                .mapToDouble(leg -> model(cluster)
                        .between(cluster.get(leg), cluster.get(leg + 1))
                        .estimateMps(
                                rules().isEarth()
                                        ? visits.get(leg).arrivalMjd2000() + rules().minStayDays()
                                        : visits.get(leg).departureMjd2000(),
                                visits.get(leg + 1).arrivalMjd2000()))
                .sum();
        double flownMps = Spending.of(mission).lines().stream()
                .skip(1)
                .mapToDouble(Spending.Line::approachMps)
                .sum();
        assertThat(estimatedMps).isCloseTo(flownMps, within(0.05 * flownMps + 10));
    }

    @Example
    public void flightIsAPureFunction() throws UnflyableException {
        assertThat(flyPair()).isEqualTo(flyPair());
    }

    @Example
    public void tooLittleTimeIsRefused() {
        Catalogue cluster = cluster(1, 3);
        Itinerary plan = Cluster.tour(cluster, rules(), legDays());
        assertThatThrownBy(() -> model(cluster).fly(plan, Cluster.EPOCH, Cluster.EPOCH + 2 * rules().minStayDays(), 0))
                .isInstanceOf(UnflyableException.class);
    }

    @Example
    public void flightStopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(this::flyPair).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private Mission flyPair() throws UnflyableException {
        Catalogue pair = cluster(1, 2);
        return model(pair)
                .fly(
                        Cluster.tour(pair, rules(), legDays()),
                        rules().windowStartMjd2000(),
                        rules().windowEndMjd2000(),
                        0);
    }

    private TransferModel model(Catalogue catalogue) {
        return Models.transfers(Scenario.of(catalogue, rules()));
    }
}
