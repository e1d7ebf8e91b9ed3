package kessler.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

/** The laws that every ephemeris keeps. */
public abstract class EphemerisContract {
    private static final double EPOCH = 9000;

    protected abstract Ephemeris ephemerisOf(Catalogue catalogue);

    @Property(tries = 30, seed = "1")
    public void startsOnTheCataloguesPlane(@ForAll long seed) {
        Elements given = debris(seed).elements();
        Elements mean = orbit(seed).predictedAt(EPOCH);
        assertThat(MeanOrbit.wrapRad(mean.nodeRad() - given.nodeRad())).isCloseTo(0, within(1e-9));
        assertThat(mean.inclinationRad()).isCloseTo(given.inclinationRad(), within(1e-9));
    }

    @Property(tries = 30, seed = "2")
    public void theNodeTurnsAtItsStatedRate(
            @ForAll long seed, @ForAll @DoubleRange(min = -300, max = 3000) double days) {
        Orbit orbit = orbit(seed);
        double turnRad = orbit.meanAt(EPOCH + days + 1).nodeRad()
                - orbit.meanAt(EPOCH + days - 1).nodeRad();
        assertThat(MeanOrbit.wrapRad(turnRad) / 2)
                .isCloseTo(orbit.nodeRateRadPerS(EPOCH + days) * Earth.DAY_S, within(2e-5));
    }

    @Property(tries = 30, seed = "3")
    public void theStateLiesNearTheMeanOrbit(@ForAll long seed, @ForAll @DoubleRange(max = 3000) double days) {
        Orbit orbit = orbit(seed);
        State state = orbit.stateAt(EPOCH + days);
        assertThat(state.positionM().distance(orbit.meanAt(EPOCH + days).state().positionM()))
                .isLessThan(30e3);
    }

    @Property(tries = 30, seed = "4")
    public void theObjectMovesAsASpacecraftBesideItDoes(
            @ForAll long seed, @ForAll @DoubleRange(max = 3000) double days) {
        Orbit orbit = orbit(seed);
        State flown = J2Propagator.propagate(orbit.stateAt(EPOCH + days), 60);
        assertThat(flown.positionM()
                        .distance(orbit.stateAt(EPOCH + days + 60 / Earth.DAY_S).positionM()))
                .isLessThan(2e3);
    }

    @Property(tries = 10, seed = "5")
    public void anAnswerDoesNotDependOnWhatWasAskedBefore(
            @ForAll long seed, @ForAll @DoubleRange(max = 3000) double days) {
        Orbit used = orbit(seed);
        used.stateAt(EPOCH + 4000);
        used.stateAt(EPOCH - 100);
        assertThat(used.stateAt(EPOCH + days)).isEqualTo(orbit(seed).stateAt(EPOCH + days));
    }

    private Orbit orbit(long seed) {
        return ephemerisOf(Catalogue.of(List.of(debris(seed)))).orbitOf(debris(seed));
    }

    private static Debris debris(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return new Debris(
                1,
                "",
                new Elements(
                        EPOCH,
                        random.nextDouble(7.2e6, 7.6e6),
                        random.nextDouble(0.015),
                        random.nextDouble(0.1, 2.5),
                        random.nextDouble(7),
                        random.nextDouble(7),
                        random.nextDouble(7)));
    }
}
