package kessler.transfers.internal.electric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Segment;
import kessler.orbits.State;
import kessler.transfers.internal.earth.Pilot;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElectricLegTest {
    private static final double FLOOR_M = Earth.RADIUS_M + 451e3;
    private static final double MASS_KG = 1200;

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "sun-synchronous in eclipse, 0.3, 0.9, false, 98, 7150, 0.002, 0.05, 50",
        "eccentric at low duty,      0.5, 0.3, true,  82, 7200, 0.015, -0.05, 60",
        "weak,                      0.03, 1.0, true,  71, 7160, 0.001, 0.01, 70",
        "strong,                    20.0, 1.0, false, 52, 7300, 0.004, 0.20, 30",
        "near the equator,           0.3, 0.9, false,  5, 7150, 0.002, 0.10, 50",
        "a high drift in eclipse,    0.3, 0.9, false, 83, 7170, 0.002, 0.16, 90",
        "along the floor,            0.5, 0.5, true,  71, 7000, 0.001, -0.65, 90",
        "from under the floor,       0.5, 0.5, true,  65, 6730, 0.000, -0.55, 80"
    })
    void closesOnItsObjectAboveTheFloorAtAboutItsEstimate(
            String name,
            double thrustN,
            double duty,
            boolean inEclipse,
            double inclinationDeg,
            double axisKm,
            double eccentricity,
            double gapRad,
            double days) {
        Thruster thruster = new Thruster(thrustN, 17_000, duty, inEclipse);
        Elements from = new Elements(9000, 1000 * axisKm, eccentricity, Math.toRadians(inclinationDeg), 0, 1, 2);
        Elements to =
                new Elements(9000, 7.17e6, 0.002, from.inclinationRad() + 0.001, gapRad, 4, 5).driftedTo(9000 + days);
        State object = NodalOrbit.of(to).state();
        Route route = new RouteEstimate(thruster, MASS_KG, from, to).above(FLOOR_M);
        ThrustPath start = new ThrustPath(
                thruster,
                PulsePropagator.DragForce.NONE,
                Segment.Phase.TRANSFER,
                1,
                new Pilot.Point(9000, NodalOrbit.of(from).state(), MASS_KG),
                0);

        ThrustPath path = new ElectricLeg(thruster, object, 9000 + days, FLOOR_M)
                .fly(start, route)
                .orElseThrow();

        assertThat(route.lackDays()).isZero();
        assertThat(path.flown().end().state().positionM().distance(object.positionM()))
                .isLessThan(1);
        assertThat(path.flown().end().state().velocityMps().distance(object.velocityMps()))
                .isLessThan(1e-3);
        assertThat(17_000 * Math.log(MASS_KG / path.flown().end().massKg()))
                .isCloseTo(route.thrustMps(), withinPercentage(15));
        List<Double> perigeesM = path.flown().segments().stream()
                .map(segment -> NodalOrbit.of(segment.state()).perigeeM())
                .dropWhile(perigeeM -> perigeeM < FLOOR_M)
                .toList();
        assertThat(perigeesM).isNotEmpty().allMatch(perigeeM -> perigeeM >= FLOOR_M);
    }

    /** Such a climb costs the same at many timings, between which the rounds of a plan can swing. */
    @ParameterizedTest
    @ValueSource(doubles = {0.15, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85})
    void aLongClimbIsPlannedWheneverItMustBeMade(double shareSpentLow) {
        Thruster thruster = new Thruster(0.3, 17_000, 0.9, false);
        double days = 600;
        Elements from = new Elements(10_100, FLOOR_M + 5e3, 0, 1.4476, 1, 0, 0);
        double climbMjd2000 = 10_100 + shareSpentLow * days;
        double nodeRad = from.driftedTo(climbMjd2000).nodeRad();
        Elements to = new Elements(climbMjd2000, 7.346e6, 0.003, 1.4478, nodeRad, 1, 2).driftedTo(10_100 + days);
        Route route = new RouteEstimate(thruster, MASS_KG, from, to).above(FLOOR_M);

        Optional<Double> plannedMps = new ElectricLeg(
                        thruster, NodalOrbit.of(to).state(), to.epochMjd2000(), FLOOR_M)
                .plannedMps(new Craft(10_100, NodalOrbit.of(from), MASS_KG), route);

        assertThat(plannedMps.orElseThrow()).isCloseTo(route.thrustMps(), withinPercentage(3));
    }
}
