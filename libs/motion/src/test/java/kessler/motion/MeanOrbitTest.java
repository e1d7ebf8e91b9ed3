package kessler.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class MeanOrbitTest {
    @Property(tries = 60, seed = "3")
    void driftFollowsTheTrueMotion(
            @ForAll @DoubleRange(min = 0, max = 0.02) double eccentricity,
            @ForAll @DoubleRange(min = 0, max = 1.6) double inclinationRad,
            @ForAll @DoubleRange(min = 0, max = 6.3) double anomalyRad) {
        State start = new Elements(0, 7.15e6, eccentricity, inclinationRad, 2, 3 * anomalyRad, anomalyRad).state();
        MeanOrbit drifted = MeanOrbit.of(start).drifted(10 * Earth.DAY_S);
        MeanOrbit truth = MeanOrbit.of(J2Propagator.propagate(start, 10 * Earth.DAY_S));
        assertThat(drifted.axisM()).isCloseTo(truth.axisM(), within(2.0));
        assertThat(Math.hypot(drifted.f() - truth.f(), drifted.g() - truth.g())).isLessThan(2e-4);
        assertThat(Math.hypot(drifted.h() - truth.h(), drifted.k() - truth.k())).isLessThan(5e-5);
        assertThat(MeanOrbit.wrapRad(drifted.longitudeRad() - truth.longitudeRad()))
                .isCloseTo(0, within(2e-3));
    }
}
