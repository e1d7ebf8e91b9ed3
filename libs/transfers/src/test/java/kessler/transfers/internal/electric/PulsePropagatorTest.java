package kessler.transfers.internal.electric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;
import kessler.testing.CartesianThrust;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;

class PulsePropagatorTest {
    @Property(tries = 8, seed = "1")
    void aDayOfPulsesEndsWithinACentimetreOfHipparchus(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Thruster thruster = new Thruster(random.nextDouble(0.01, 2), random.nextDouble(5e3, 3e4), 1, true);
        State start = new Elements(
                        0, random.nextDouble(7.1e6, 8e6), random.nextDouble(0.05), random.nextDouble(3), 1, 2, 3)
                .state();
        PulsePropagator ours = new PulsePropagator(thruster, PulsePropagator.DragForce.NONE, 0, start, 900);
        double[] theirs = MathArrays.concatenate(
                start.positionM().toArray(), start.velocityMps().toArray(), new double[] {900});
        for (int pulse = 0; pulse < 28; pulse++) {
            Vector3D direction = new Vector3D(random.nextDouble(7), random.nextDouble(-1.5, 1.5));
            double seconds = random.nextDouble(1, 3000);
            ours.thrust(seconds, direction);
            ours.coast(3001 - seconds);
            theirs = new CartesianThrust(direction.scalarMultiply(thruster.thrustN()), thruster.exhaustMps())
                    .propagate(theirs, seconds, 1e-7);
            theirs = new CartesianThrust(Vector3D.ZERO, thruster.exhaustMps()).propagate(theirs, 3001 - seconds, 1e-7);
        }
        assertThat(ours.state().positionM().distance(new Vector3D(theirs[0], theirs[1], theirs[2])))
                .isLessThan(0.01);
        assertThat(ours.state().velocityMps().distance(new Vector3D(theirs[3], theirs[4], theirs[5])))
                .isLessThan(1e-5);
        assertThat(ours.massKg()).isCloseTo(theirs[6], within(1e-9));
    }

    @Example
    void dragOnAnEccentricOrbitIsThatOfASumEveryTenSeconds() {
        PulsePropagator.DragForce drag =
                (radiusM, speedMps, mjd2000) -> 1e-9 * speedMps * speedMps * Math.exp((6.7e6 - radiusM) / 45e3);
        Thruster thruster = new Thruster(0.1, 1e4, 1, true);
        State start = new Elements(0, 7e6, 0.045, 1.2, 1, 2, 3).state();
        PulsePropagator whole = new PulsePropagator(thruster, drag, 0, start, 900);
        whole.coast(Earth.DAY_S / 4);

        PulsePropagator stepped = new PulsePropagator(thruster, drag, 0, start, 900);
        double sumMps = 0;
        for (int step = 0; step < Earth.DAY_S / 40; step++) {
            stepped.coast(5);
            State now = stepped.state();
            sumMps += 10
                    * drag.forceN(now.positionM().getNorm(), now.velocityMps().getNorm(), 0)
                    / 900;
            stepped.coast(5);
        }
        assertThat(whole.dragMps()).isCloseTo(sumMps, withinPercentage(0.7));
    }
}
