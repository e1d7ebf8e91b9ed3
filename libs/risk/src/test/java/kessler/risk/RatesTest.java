package kessler.risk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import kessler.motion.Apsides;
import kessler.motion.earth.EarthAtmosphere;
import kessler.motion.earth.Lifetimes;
import kessler.motion.earth.MeanDecay;
import kessler.orbits.Debris;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.SolarActivity;
import org.junit.jupiter.api.Test;

/** The kernels, against the formulas as they are written and averaged by brute force. */
class RatesTest {
    private static final int NODES = 20_000;

    static Body body(int id, double perigeeKm, double apogeeKm, double inclinationDeg, double massKg, double areaM2) {
        return new Body(id, perigeeKm, apogeeKm, inclinationDeg, massKg, areaM2, false, false);
    }

    private static double pieces(double oneKg, double otherKg, double speedMps, double lengthM) {
        double smallerKg = Math.min(oneKg, otherKg);
        boolean catastrophic = smallerKg * speedMps * speedMps / 2 >= 40_000 * Math.max(oneKg, otherKg);
        double massKg = catastrophic ? oneKg + otherKg : smallerKg * speedMps * speedMps / 1e6;
        return 0.1 * Math.pow(massKg, 0.75) * Math.pow(lengthM, -1.71);
    }

    /** A year's collisions of two objects that stay in the shell, each weighed by a function of its speed. */
    private static double perYear(int shell, Body one, Body other, double sigmaM2, DoubleUnaryOperator weight) {
        double radiusM = Earth.RADIUS_M + 10_000 * (shell + 0.5);
        double speedMps = Math.sqrt(Earth.MU_M3_PER_S2 / radiusM);
        double oneRad = Math.toRadians(one.inclinationDeg());
        double otherRad = Math.toRadians(other.inclinationDeg());
        double sum = 0;
        for (int node = 0; node < NODES; node++) {
            double angleRad = Math.acos(Math.cos(oneRad) * Math.cos(otherRad)
                    + Math.sin(oneRad) * Math.sin(otherRad) * Math.cos(Math.PI * (node + 0.5) / NODES));
            sum += weight.applyAsDouble(2 * speedMps * Math.sin(angleRad / 2)) / Math.cos(angleRad / 2);
        }
        return 365.25
                * 86_400
                * sigmaM2
                * speedMps
                / (2 * Math.PI * Math.PI * radiusM * radiusM * 10_000)
                * sum
                / NODES;
    }

    @Test
    void aCollisionMakesTheFragmentsOfTheBreakUpModel() {
        assertThat(pieces(560, 950, 11_700, 0.05)).isCloseTo(4064, within(1.0));
        Random random = new Random(1);
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        for (int trial = 0; trial < 200; trial++) {
            int shell = 30 + random.nextInt(150);
            Body one = body(
                    1, 0, 0, random.nextInt(100) + 5, Math.pow(10, 4 * random.nextDouble()), 30 * random.nextDouble());
            Body other = body(2, 0, 0, random.nextInt(100) + 5.5, Math.pow(10, 5 * random.nextDouble() - 1), 1);
            double made = new Impacts(shell, Crossings.stepOf(one), one.massKg())
                    .add(new Impacts.Cell(Crossings.stepOf(other))
                            .add(1, other.radiusM(), other.massKg())
                            .closed())
                    .fragmentsPerYear(one.radiusM());
            double sigmaM2 = Math.PI * Math.pow(one.radiusM() + other.radiusM(), 2);
            errors.accept(Math.abs(1
                    - made
                            / perYear(
                                    shell,
                                    one,
                                    other,
                                    sigmaM2,
                                    speed -> pieces(one.massKg(), other.massKg(), speed, 0.1))));
        }
        assertThat(errors.getAverage()).isLessThan(0.005);
        assertThat(errors.getMax())
                .as("where the fastest crossing is just catastrophic")
                .isLessThan(0.15);
    }

    @Test
    void twoObjectsPassAndCollideAtTheRateOfTheFormula() {
        Body one = body(1, 803, 803, 98, 1000, 12);
        Body other = body(2, 790, 900, 71, 1000, 3);
        Traffic.Meetings meetings = new Traffic(List.of(one, other)).of(one);
        double perM2 = IntStream.range(70, 100)
                .mapToDouble(shell -> Shells.of(one).in(shell)
                        * Shells.of(other).in(shell)
                        * perYear(shell, one, other, Math.PI, speed -> 1))
                .sum();

        assertThat(meetings.passesPerYear(1000)).isCloseTo(1e6 * perM2, withinPercentage(0.01));
        assertThat(meetings.collisionsPerYear(one.radiusM()))
                .isCloseTo(Math.pow(one.radiusM() + other.radiusM(), 2) * perM2, withinPercentage(0.01));
        assertThat(new Traffic(List.of(one)).of(one).passesPerYear(1000)).isZero();
    }

    @Test
    void theSharesOfShellsAreThoseOfAKeplerianOrbit() {
        Elements orbit = new Elements(0, Earth.RADIUS_M + 1500e3, 0.12, 1, 0, 0, 0);
        double[] counted = new double[1000];
        for (int at = 0; at < 200_000; at++) {
            Elements now = new Elements(0, orbit.semiMajorAxisM(), 0.12, 1, 0, 0, Math.PI * (at + 0.5) / 200_000);
            counted[(int) ((now.state().positionM().getNorm() - Earth.RADIUS_M) / 10_000)] += 1 / 200_000.0;
        }
        Shells shells = Shells.of(Body.of(new Debris(1, "", orbit)));

        IntStream.range(0, Shells.COUNT)
                .forEach(shell -> assertThat(shells.in(shell)).isCloseTo(counted[shell], within(1e-5)));
        new Random(1)
                .doubles(10_000, -1, 1)
                .forEach(cosine -> assertThat(Shells.acos(cosine)).isCloseTo(Math.acos(cosine), within(1e-7)));
    }

    @Test
    void anOrbitSinksAsItDoesMonthByMonth() {
        for (Body body : List.of(body(1, 660, 660, 98, 1000, 10), body(2, 420, 1500, 65, 1000, 10))) {
            Shells.Descent descent = new Shells.Descent(body, MeanDecay.of(SolarActivity.MEAN));
            descent.until(500);
            double days = new Lifetimes(new EarthAtmosphere(List.of(), SolarActivity.MEAN))
                    .days(
                            new Apsides(9000, 1000 * body.perigeeKm(), 1000 * body.apogeeKm(), Math.toRadians(55)),
                            0.022,
                            60_000);

            assertThat(descent.yearsUp()).isCloseTo(days / 365.25, withinPercentage(15));
        }
    }
}
