package kessler.scoring.internal.flight;

import static kessler.orbits.Earth.MU_M3_PER_S2;
import static kessler.orbits.Earth.RADIUS_M;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import kessler.motion.J2Propagator;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;
import kessler.scoring.internal.flight.PoweredArc.Forces;
import kessler.testing.Shared;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.GraggBulirschStoerIntegrator;
import org.junit.jupiter.api.Test;

class PoweredArcTest {
    /** Five minutes after the equinox of 20 March 2025, 09:01 UTC. */
    private static final double EQUINOX_MJD2000 = 9210.379;

    private static final Forces FORCES = new Forces(0.5, 4e-5, 10, (altitudeM, epoch) -> density(altitudeM));

    @Test
    void pulsesAndDragAgreeWithNewtonsLawInCartesianForm() {
        Random random = new Random(8);
        for (int round = 0; round <= 6; round++) {
            double e = round % 3 * 0.02;
            State start = new Elements(0, 6.8e6 / (1 - e), e, Math.PI * round / 6, round, 2 * round, 3).state();
            PoweredArc arc = new PoweredArc(start, 0, 800, FORCES, Cancellation.NEVER);
            double[] reference = cartesian(start, 800);
            for (int pulse = 1; pulse <= 8; pulse++) {
                Vector3D direction = new Vector3D(7 * random.nextDouble(), random.nextGaussian());
                arc.thrustTo(3000 * pulse - 1000, direction);
                arc.coastTo(3000 * pulse);
                reference = flown(flown(reference, 2000, direction), 1000, Vector3D.ZERO);
            }

            assertThat(arc.state().positionM().distance(vectorAt(reference, 0))).isLessThan(0.01);
            assertThat(arc.dragMps()).isCloseTo(reference[7], withinPercentage(0.01));
        }
    }

    @Test
    void followsThePublishedArc() throws IOException {
        List<double[]> rows = Files.readAllLines(Shared.file("data/vectors/j2_propagation_test.txt")).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> Pattern.compile("\\s+")
                        .splitAsStream(line)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        double[] start = rows.get(0);
        double[] end = rows.get(39);
        double seconds = (end[0] - start[0]) * Earth.DAY_S;

        assertThat(coast(stateOf(start), seconds).positionM().distance(vectorAt(end, 1)))
                .isLessThan(0.005);
    }

    @Test
    void anyOrbitAgreesWithHipparchusInPathAndDrag() {
        Random random = new Random(24);
        double[] eccentricities = {0, 0.003, 0.02, 0.06, 0.2, 0.7};
        for (int round = 0; round < 36; round++) {
            double e = eccentricities[round % 6];
            double perigeeM = round < 6 ? 0 : 900e3 * Math.pow(random.nextDouble(), 2);
            State start = new Elements(
                            0,
                            (RADIUS_M + perigeeM) / (1 - e),
                            e,
                            Math.PI * (round % 7) / 6,
                            7 * random.nextDouble(),
                            7 * random.nextDouble(),
                            7 * random.nextDouble())
                    .state();
            Vector3D direction = new Vector3D(7 * random.nextDouble(), random.nextGaussian());
            double pulseS = 9000 * random.nextDouble();
            PoweredArc arc = new PoweredArc(start, 0, 800, FORCES, Cancellation.NEVER);
            arc.thrustTo(pulseS, direction);
            arc.coastTo(Earth.DAY_S);
            double[] reference =
                    flown(flown(cartesian(start, 800), pulseS, direction), Earth.DAY_S - pulseS, Vector3D.ZERO);

            assertThat(arc.state().positionM().distance(vectorAt(reference, 0)))
                    .as("round " + round)
                    .isLessThan(0.02);
            // The density has a corner at the ground, which the lowest orbits cross.
            assertThat(arc.dragMps())
                    .as("round " + round)
                    .isCloseTo(reference[7], withinPercentage(perigeeM < 25e3 ? 0.5 : 0.01));
        }
    }

    @Test
    void anEscapeIsFollowedAndAFallThroughTheCentreIsLost() {
        State escape = new State(new Vector3D(7e6, 0, 0), new Vector3D(-500, 9000, 8000));
        State fall = new State(new Vector3D(7e6, 0, 0), new Vector3D(1, 1, 1));

        assertThat(coast(escape, 50_000)
                        .positionM()
                        .distance(vectorAt(flown(cartesian(escape, 800), 50_000, Vector3D.ZERO), 0)))
                .isLessThan(0.01);
        assertThat(PoweredArc.coast(fall, 5000, Cancellation.NEVER)).isEmpty();
    }

    @Test
    void theLongestCoastIsFarInsideTheTolerance() {
        double seconds = 30 * Earth.DAY_S;
        for (int round = 0; round <= 4; round++) {
            double e = round % 3 * 0.024;
            State start = new Elements(0, 6.7e6 / (1 - e), e, Math.PI * round / 4.1, 1, 2, round).state();

            assertThat(Miss.between(coast(start, seconds), J2Propagator.propagate(start, seconds))
                            .positionM())
                    .isLessThan(0.2);
        }
    }

    @Test
    void theSunIsWhereTheCalendarPutsIt() {
        double solsticeMjd2000 = 9303.1125;

        assertThat(Math.toDegrees(Vector3D.angle(Sun.direction(EQUINOX_MJD2000), Vector3D.PLUS_I)))
                .isLessThan(0.02);
        assertThat(Math.toDegrees(Sun.direction(solsticeMjd2000).getAlpha())).isCloseTo(90, within(0.02));
        assertThat(Math.toDegrees(Sun.direction(solsticeMjd2000).getDelta())).isCloseTo(23.44, within(0.01));
    }

    @Test
    void aGrazingEclipseBetweenTwoStepsIsFoundAndCoastingThroughItIsNot() {
        Forces idle = new Forces(0, 0, 0, (altitudeM, epoch) -> 0);
        for (double inclinationDeg : new double[] {65.5, 114.5}) {
            State start = new Elements(0, 7e6, 0, Math.toRadians(inclinationDeg), Math.PI / 2, 0, 0).state();
            PoweredArc thrusting = new PoweredArc(start, EQUINOX_MJD2000, 800, idle, Cancellation.NEVER);
            PoweredArc coasting = new PoweredArc(start, EQUINOX_MJD2000, 800, idle, Cancellation.NEVER);
            thrusting.thrustTo(5800, Vector3D.PLUS_J);
            double deepestM = 0;
            for (int second = 0; second <= 5800; second += 5) {
                coasting.coastTo(second);
                Vector3D toSun = Sun.direction(EQUINOX_MJD2000 + second / Earth.DAY_S);
                deepestM = Math.max(deepestM, Sun.shadowDepthM(coasting.state().positionM(), toSun));
            }

            assertThat(deepestM).isBetween(3e3, 30e3);
            assertThat(thrusting.shadowDepthM()).isCloseTo(deepestM, within(200.0));
            assertThat(coasting.shadowDepthM()).isZero();
        }
    }

    @Test
    void theAveragedOrbitStaysStillWhileTheOsculatingOneSwings() {
        for (int round = 1; round <= 5; round++) {
            double e = round % 3 * 0.03;
            Elements osculating = new Elements(0, 6.9e6 / (1 - e), e, Math.PI * round / 5.5, 1, 2, 3);
            AveragedOrbit first = AveragedOrbit.of(osculating.state());
            double nodeRateRadPerS =
                    new Elements(0, first.axisM(), e, first.inclinationRad(), 0, 0, 0).nodeRateRadPerS();
            PoweredArc arc = new PoweredArc(osculating.state(), 0, 800, FORCES, Cancellation.NEVER);
            assertThat(first.nodeRad()).isCloseTo(1, within(1.5e-3));
            for (int seconds = 700; seconds < 6000; seconds += 700) {
                arc.coastTo(seconds);
                AveragedOrbit later = AveragedOrbit.of(arc.state());

                assertThat(later.altitudeKm()).isCloseTo(first.altitudeKm(), within(0.1));
                assertThat(later.perigeeKm()).isCloseTo(first.perigeeKm(), within(0.1));
                assertThat(later.inclinationRad()).isCloseTo(first.inclinationRad(), within(1e-5));
                assertThat(later.nodeRad()).isCloseTo(first.nodeRad() + nodeRateRadPerS * seconds, within(5e-5));
            }
        }
    }

    private static State coast(State start, double seconds) {
        return PoweredArc.coast(start, seconds, Cancellation.NEVER).orElseThrow();
    }

    private static State stateOf(double[] row) {
        return new State(vectorAt(row, 1), vectorAt(row, 4));
    }

    /** Scale heights of 7 km near the ground, and 55 km above 170 km. */
    private static double density(double altitudeM) {
        return 3e-12 * Math.exp((400e3 - altitudeM) / 55e3) + 1.2 * Math.exp(-Math.max(0, altitudeM) / 7e3);
    }

    /** The position, the velocity, the mass and the Δv of drag. */
    private static double[] cartesian(State state, double massKg) {
        Vector3D r = state.positionM();
        Vector3D v = state.velocityMps();
        return new double[] {r.getX(), r.getY(), r.getZ(), v.getX(), v.getY(), v.getZ(), massKg, 0};
    }

    private static double[] flown(double[] start, double seconds, Vector3D direction) {
        OrdinaryDifferentialEquation motion = new OrdinaryDifferentialEquation() {
            @Override
            public int getDimension() {
                return start.length;
            }

            @Override
            public double[] computeDerivatives(double time, double[] now) {
                return rates(now, direction);
            }
        };
        return new GraggBulirschStoerIntegrator(
                        0, 100, new double[] {1e-9, 1e-9, 1e-9, 1e-12, 1e-12, 1e-12, 1e-9, 1e30}, new double[] {
                            1e-14, 1e-14, 1e-14, 1e-14, 1e-14, 1e-14, 1e-14, 0
                        })
                .integrate(motion, new ODEState(0, start), seconds)
                .getPrimaryState();
    }

    private static double[] rates(double[] now, Vector3D direction) {
        Vector3D r = vectorAt(now, 0);
        Vector3D v = vectorAt(now, 3);
        Vector3D radial = r.normalize();
        Vector3D cross = r.crossProduct(v).normalize();
        double gravity = -MU_M3_PER_S2 / r.getNormSq();
        double bulge = 1.5 * Earth.J2 * RADIUS_M * RADIUS_M / r.getNormSq();
        double sin = radial.getZ();
        Vector3D push = new Vector3D(
                direction.getX(), radial, direction.getY(), cross.crossProduct(radial), direction.getZ(), cross);
        Vector3D a = new Vector3D(
                gravity * (1 + bulge * (1 - 5 * sin * sin)),
                radial,
                gravity * bulge * 2 * sin,
                Vector3D.PLUS_K,
                FORCES.thrustN() / now[6],
                push);
        double drag = density(r.getNorm() - RADIUS_M) * v.getNormSq() / 2 * 2.2 * FORCES.dragAreaM2() / now[6];
        double flow = FORCES.flowKgPerS() * direction.getNorm();
        return new double[] {v.getX(), v.getY(), v.getZ(), a.getX(), a.getY(), a.getZ(), -flow, drag};
    }

    private static Vector3D vectorAt(double[] values, int first) {
        return new Vector3D(values[first], values[first + 1], values[first + 2]);
    }
}
