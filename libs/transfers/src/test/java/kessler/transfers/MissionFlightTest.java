package kessler.transfers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Elements;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.scoring.Validator;
import org.junit.jupiter.api.Test;

class MissionFlightTest {
    private static final int STOPS = 8;
    private static final Catalogue CLUSTER = cluster();

    /** Every stay and leg sits exactly on its limit. */
    private static final Itinerary PLAN = new Itinerary(IntStream.range(0, STOPS)
            .mapToObj(id -> new Visit(id, 24000 + 30 * id, 24005 + 30 * id))
            .toList());

    private static Catalogue cluster() {
        SplittableRandom random = new SplittableRandom(5);
        return Catalogue.of(IntStream.range(0, STOPS)
                .mapToObj(id -> new Debris(
                        id,
                        "",
                        new Elements(
                                24100,
                                random.nextDouble(7.1e6, 7.2e6),
                                random.nextDouble(0.015),
                                random.nextDouble(1.715, 1.72),
                                0.05 * id,
                                random.nextDouble(7),
                                random.nextDouble(7))))
                .toList());
    }

    @Test
    void fliesWithinItsDatesAndMoreRoomAndEffortIsLighter() {
        Mission quick = flown(new FlightTask(PLAN, 24000, 24215, 0));
        Mission careful = flown(new FlightTask(PLAN, 23990, 24225, 3));
        for (Mission mission : List.of(quick, careful)) {
            assertThat(new Validator(CLUSTER, Rules.KESSLER).check("m", mission).failures())
                    .isEmpty();
            assertThat(mission.itinerary().debrisIds()).isEqualTo(PLAN.debrisIds());
        }
        assertThat(quick.startMjd2000()).isGreaterThanOrEqualTo(24000);
        assertThat(quick.endMjd2000()).isLessThanOrEqualTo(24215);
        assertThat(careful.launchMassKg()).isLessThan(quick.launchMassKg());

        List<Visit> visits = careful.itinerary().visits();
        double[] errors = IntStream.range(1, STOPS)
                .mapToDouble(id -> Models.transfers(CLUSTER, Rules.KESSLER)
                                        .between(CLUSTER.get(id - 1), CLUSTER.get(id))
                                        .estimateMps(
                                                visits.get(id - 1).departureMjd2000(),
                                                visits.get(id).arrivalMjd2000())
                                / careful.legDeltaVsMps().get(id - 1)
                        - 1)
                .map(Math::abs)
                .sorted()
                .toArray();
        assertThat(errors[errors.length / 2])
                .as("the median error of the estimates")
                .isLessThan(0.01);
    }

    @Test
    void isAPureFunction() {
        FlightTask task = new FlightTask(PLAN, 23990, 24220, 0);
        assertThat(flown(task)).isEqualTo(flown(task));
    }

    @Test
    void oneDebrisNeedsNoBurn() {
        Mission mission = flown(new FlightTask(new Itinerary(PLAN.visits().subList(0, 1)), 24000, 24006, 0));
        assertThat(new Validator(CLUSTER, Rules.KESSLER).check("m", mission).failures())
                .isEmpty();
        assertThat(mission.launchMassKg()).isCloseTo(2030, withinPercentage(1e-6));
    }

    @Test
    void tooLittleTimeIsAnOutcome() {
        assertThat(MissionFlight.fly(CLUSTER, Rules.KESSLER, new FlightTask(PLAN, 24000, 24030, 0)))
                .isInstanceOf(FlightOutcome.Unflyable.class);
    }

    @Test
    void stopsWhenInterrupted() {
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> flown(new FlightTask(PLAN, 24000, 24215, 8)))
                    .isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }

    private static Mission flown(FlightTask task) {
        return ((FlightOutcome.Flown) MissionFlight.fly(CLUSTER, Rules.KESSLER, task)).mission();
    }
}
