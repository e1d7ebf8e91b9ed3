package kessler.scoring.internal.flight;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.State;
import kessler.scoring.internal.flight.J2Arc.Accuracy;
import kessler.testing.Shared;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

class J2ArcTest {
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

        assertThat(missM(stateOf(start), seconds, Accuracy.FINE, stateOf(end))).isLessThan(0.005);
        assertThat(missM(stateOf(start), seconds, Accuracy.QUICK, stateOf(end))).isLessThan(0.5);
    }

    @Test
    void theQuickArcIsFarInsideTheToleranceAtAnyInclinationAndEccentricity() {
        Random random = new Random(6);
        double seconds = 25 * Earth.DAY_S;
        for (int round = 0; round <= 12; round++) {
            double e = round % 3 * 0.05;
            State start = new Elements(
                            0,
                            (6.6e6 + 6e5 * random.nextDouble()) / (1 - e),
                            e,
                            Math.PI * round / 12,
                            7 * random.nextDouble(),
                            7 * random.nextDouble(),
                            7 * random.nextDouble())
                    .state();
            State fine =
                    J2Arc.fly(start, seconds, Accuracy.FINE, Cancellation.NEVER).orElseThrow();

            assertThat(Math.abs(energy(fine) / energy(start) - 1)).isLessThan(1e-11);
            assertThat(missM(start, seconds, Accuracy.QUICK, fine)).isLessThan(2);
        }
    }

    private static double missM(State start, double seconds, Accuracy accuracy, State expected) {
        return Miss.between(
                        J2Arc.fly(start, seconds, accuracy, Cancellation.NEVER).orElseThrow(), expected)
                .positionM();
    }

    private static double energy(State state) {
        double radiusM = state.positionM().getNorm();
        double sine = state.positionM().getZ() / radiusM;
        double oblateness = Earth.J2 * Math.pow(Earth.RADIUS_M / radiusM, 2) * (3 * sine * sine - 1) / 2;
        return state.velocityMps().getNormSq() / 2 - Earth.MU_M3_PER_S2 / radiusM * (1 - oblateness);
    }

    private static State stateOf(double[] row) {
        return new State(new Vector3D(row[1], row[2], row[3]), new Vector3D(row[4], row[5], row[6]));
    }
}
