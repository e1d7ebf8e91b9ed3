package kessler.transfers.internal.electric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Segment;
import kessler.scenario.Disposals.Goal;
import kessler.transfers.internal.earth.Pilot;
import org.junit.jupiter.api.Test;

class SpiralTest {
    private static final Thruster THRUSTER = new Thruster(0.3, 17_000, 0.9, false);
    private static final double MASS_KG = 2500;

    @Test
    void aTowEndsWithItsNodeWhereTheNextLegWasPlannedFrom() {
        Elements start = new Elements(9000, 7.25e6, 0.002, Math.toRadians(65), 1, 0, 0);
        Spiral spiral = new Spiral(THRUSTER, new Goal(350e3, true));
        Spiral.Estimate planned = spiral.estimate(NodalOrbit.of(start), 1.2 * MASS_KG);
        ThrustPath path = path(start);

        assertThat(spiral.fly(
                        path, planned.days(), OptionalDouble.of(planned.end().nodeRad()), LowWaits.unlimited()))
                .isTrue();

        NodalOrbit end = path.craft().orbit().drifted((9000 + planned.days() - path.mjd2000()) * Earth.DAY_S);
        assertThat(Math.abs(MeanOrbit.wrapRad(end.nodeRad() - planned.end().nodeRad())))
                .isLessThan(Math.toRadians(1));
    }

    @Test
    void aTowUnderTheFloorDoesNotWaitForItsApogeeToLeaveTheShadow() {
        assertThat(coastDays(LowWaits.unlimited())).isGreaterThan(3);
        assertThat(coastDays(new LowWaits(Earth.RADIUS_M + 700e3))).isLessThan(1);
    }

    /** At the March equinox, with the perigee under the Sun. */
    private static double coastDays(LowWaits waits) {
        ThrustPath path = path(new Elements(8845, 7.1e6, 0.03, Math.toRadians(98), 0, 0, 0));
        assertThat(new Spiral(THRUSTER, new Goal(400e3, false)).fly(path, 40, OptionalDouble.empty(), waits))
                .isTrue();
        List<Segment> segments = path.flown().segments();
        return IntStream.range(0, segments.size() - 1)
                .filter(index -> segments.get(index).action() instanceof Segment.Coast)
                .mapToDouble(index -> segments.get(index + 1).epochMjd2000()
                        - segments.get(index).epochMjd2000())
                .sum();
    }

    private static ThrustPath path(Elements start) {
        return new ThrustPath(
                THRUSTER,
                PulsePropagator.DragForce.NONE,
                Segment.Phase.TOW,
                1,
                new Pilot.Point(start.epochMjd2000(), NodalOrbit.of(start).state(), MASS_KG),
                0);
    }
}
