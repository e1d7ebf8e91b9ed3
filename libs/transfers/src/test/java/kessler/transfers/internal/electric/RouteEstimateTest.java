package kessler.transfers.internal.electric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class RouteEstimateTest {
    private static final double FLOOR_M = Earth.RADIUS_M + 450e3;
    private static final Thruster THRUSTER = new Thruster(0.3, 17_000, 0.9, false);

    @Example
    void anArcAtFullDutyIsEdelbaums() {
        Elements low = new Elements(0, 7_000e3, 0, Math.toRadians(28.5), 0, 0, 0);
        Elements high = new Elements(0, 42_166e3, 0, 0, 0, 0, 0);
        Route route = new RouteEstimate(new Thruster(0.35, 1e12, 1, true), 1000, low, high).direct(FLOOR_M);
        assertThat(route.thrustMps()).isCloseTo(5783.8, withinPercentage(0.1));
    }

    @Property(tries = 2000, seed = "1")
    void anyTwoOrbitsGetAFiniteRouteAboveTheFloorThatCostsAtLeastTheirChangeOfSpeed(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Elements from = orbit(random, 0);
        Elements to = orbit(random, random.nextDouble(0.4, 1000));
        Route route = new RouteEstimate(THRUSTER, 1500, from, to).above(FLOOR_M);
        assertThat(route.lackDays()).isFinite().isNotNegative();
        assertThat(route.driftAxisM()).isGreaterThan(FLOOR_M - 1);
        assertThat(route.thrustMps())
                .isFinite()
                .isGreaterThanOrEqualTo(Math.abs(
                        NodalOrbit.of(from).speedMps() - NodalOrbit.of(to).speedMps()));
    }

    @Example
    void aLegLacksMoreDaysAsItsNodesLieFurtherApart() {
        Elements from = new Elements(0, 7.2e6, 0.001, 1.24, 0, 0, 0);
        double lastDays = 0;
        for (double gapRad = 0.3; gapRad < 2; gapRad += 0.2) {
            Elements to = new Elements(0, 7.2e6, 0.001, 1.24, gapRad, 0, 0).driftedTo(40);
            double lackDays =
                    new RouteEstimate(THRUSTER, 1500, from, to).above(FLOOR_M).lackDays();
            assertThat(lackDays).isGreaterThan(lastDays);
            lastDays = lackDays;
        }
    }

    @Example
    void noGapInTheNodeIsCheaperThanAMuchSmallerOne() {
        Elements from = new Elements(9000, 7.349e6, 0.003, 1.447, 0, 0, 0);
        for (double days = 150; days < 365; days += 7) {
            double smallGapMps = across(from, 0.4, days).thrustMps();
            for (double gapRad = 1; gapRad < 2 * Math.PI - 1; gapRad += 0.01) {
                assertThat(across(from, gapRad, days).thrustMps()).isGreaterThan(smallGapMps);
            }
        }
    }

    private static Route across(Elements from, double gapRad, double days) {
        Elements to = new Elements(
                        from.epochMjd2000(), from.semiMajorAxisM(), 0.003, from.inclinationRad(), gapRad, 0, 0)
                .driftedTo(from.epochMjd2000() + days);
        return new RouteEstimate(THRUSTER, 1650, from, to).above(FLOOR_M);
    }

    @Example
    void aChangeOfPlaneTakesLongerWithTheShadowOverANode() {
        double equinoxMjd2000 = 8845;
        Route[] routes = new Route[2];
        for (int quarter = 0; quarter < 2; quarter++) {
            double nodeRad = quarter * Math.PI / 2;
            Elements from = new Elements(equinoxMjd2000, 7.2e6, 0, Math.toRadians(98), nodeRad, 0, 0);
            Elements to = new Elements(equinoxMjd2000, 7.2e6, 0, Math.toRadians(99.5), nodeRad, 0, 0)
                    .driftedTo(equinoxMjd2000 + 60);
            routes[quarter] = new RouteEstimate(THRUSTER, 1500, from, to).above(FLOOR_M);
        }
        assertThat(routes[0].firstArcDays()).isGreaterThan(1.2 * routes[1].firstArcDays());
        assertThat(routes[0].thrustMps()).isGreaterThan(routes[1].thrustMps());
    }

    private static Elements orbit(SplittableRandom random, double mjd2000) {
        return new Elements(
                mjd2000,
                random.nextDouble(7e6, 8e6),
                random.nextDouble(0.02),
                random.nextDouble(0.02, 3.12),
                random.nextDouble(7),
                random.nextDouble(7),
                0);
    }
}
