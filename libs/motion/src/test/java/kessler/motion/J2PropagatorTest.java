package kessler.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.InputException;
import kessler.orbits.State;
import kessler.testing.CartesianJ2;
import kessler.testing.Shared;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.hipparchus.util.MathArrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class J2PropagatorTest {
    static Stream<State> orbits() {
        SplittableRandom random = new SplittableRandom(7);
        return IntStream.range(0, 24)
                .mapToObj(index -> new Elements(
                                0,
                                random.nextDouble(7.4e6, 9e6),
                                index % 3 == 0 ? 0 : random.nextDouble(0.1),
                                index < 3 ? index * Math.PI / 2 : random.nextDouble(Math.PI),
                                random.nextDouble(7),
                                random.nextDouble(7),
                                random.nextDouble(7))
                        .state());
    }

    @Test
    void followsThePublishedArc() throws IOException {
        List<double[]> rows = Files.readAllLines(Shared.file("data/vectors/j2_propagation_test.txt")).stream()
                .filter(line -> !line.startsWith("#") && !line.isBlank())
                .map(line -> Arrays.stream(line.trim().split("\\s+"))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        assertThat(rows).hasSize(40);
        for (double[] row : rows) {
            State end = J2Propagator.propagate(stateOf(rows.get(0), 1), (row[0] - rows.get(0)[0]) * Earth.DAY_S);
            assertThat(end.positionM().distance(stateOf(row, 1).positionM())).isLessThan(0.005);
            assertThat(end.velocityMps().distance(stateOf(row, 1).velocityMps()))
                    .isLessThan(5e-6);
        }
    }

    @ParameterizedTest
    @MethodSource("orbits")
    void agreesWithHipparchus(State start) {
        double[] numbers = DoubleStream.concat(
                        Arrays.stream(start.positionM().toArray()),
                        Arrays.stream(start.velocityMps().toArray()))
                .toArray();
        State expected = stateOf(CartesianJ2.propagate(numbers, Earth.DAY_S, 1e-7), 0);
        assertThat(J2Propagator.propagate(start, Earth.DAY_S).positionM().distance(expected.positionM()))
                .isLessThan(0.005);
    }

    @ParameterizedTest
    @MethodSource("orbits")
    void comesBackFromTwentyFiveDays(State start) {
        State away = J2Propagator.propagate(start, 25 * Earth.DAY_S);
        assertThat(away.positionM().distance(start.positionM())).isGreaterThan(1000);
        assertThat(J2Propagator.propagate(away, -25 * Earth.DAY_S).positionM().distance(start.positionM()))
                .isLessThan(0.05);
    }

    static Stream<State> lowOrbits() {
        SplittableRandom random = new SplittableRandom(11);
        double[] inclinationsDeg = {63.435, 116.565, 90, 5, 175};
        return IntStream.range(0, Integer.getInteger("kessler.draws", 20)).mapToObj(index -> {
            double eccentricity = index % 4 == 0 ? 0 : 0.09 * Math.pow(random.nextDouble(), 2);
            return new Elements(
                            0,
                            random.nextDouble(6.55e6, 8e6) / (1 - eccentricity),
                            eccentricity,
                            index < 5 ? Math.toRadians(inclinationsDeg[index]) : random.nextDouble(Math.PI),
                            random.nextDouble(7),
                            random.nextDouble(7),
                            random.nextDouble(7))
                    .state();
        });
    }

    @ParameterizedTest
    @MethodSource("lowOrbits")
    void aYearByTheNodeMapIsAYearOfSteps(State start) {
        J2Series steps = new J2Series(start);
        J2Propagator inParts = new J2Propagator(start);
        for (int day = 1; day <= 365; day++) {
            for (int step = 0; step < 200; step++) {
                steps.run(Earth.DAY_S / J2Series.TIME_UNIT_S / 200);
            }
            if (day == 30) {
                assertThat(J2Propagator.propagate(start, day * Earth.DAY_S)
                                .positionM()
                                .distance(steps.state().positionM()))
                        .isLessThan(0.01);
            }
            inParts.stateAfter(day * Earth.DAY_S);
        }
        for (J2Propagator coast : List.of(inParts, new J2Propagator(start))) {
            assertThat(coast.stateAfter(365 * Earth.DAY_S)
                            .positionM()
                            .distance(steps.state().positionM()))
                    .isLessThan(0.5);
        }
    }

    @ParameterizedTest
    @MethodSource("lowOrbits")
    void theNodeMapAgreesWithHipparchus(State start) {
        double[] numbers = MathArrays.concatenate(
                start.positionM().toArray(), start.velocityMps().toArray());
        State expected = stateOf(CartesianJ2.propagate(numbers, 10 * Earth.DAY_S, 1e-8), 0);
        assertThat(J2Propagator.propagate(start, 10 * Earth.DAY_S).positionM().distance(expected.positionM()))
                .isLessThan(0.05);
    }

    @Test
    void refusesWhatCannotBePropagated() {
        State falling = new State(new Vector3D(7e6, 0, 0), Vector3D.ZERO);
        State unknown = new State(Vector3D.NaN, Vector3D.ZERO);
        assertThatThrownBy(() -> J2Propagator.propagate(falling, 5000)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> J2Propagator.propagate(unknown, 1)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> J2Propagator.propagate(falling, Double.NaN)).isInstanceOf(InputException.class);
    }

    private static State stateOf(double[] numbers, int first) {
        return new State(
                new Vector3D(numbers[first], numbers[first + 1], numbers[first + 2]),
                new Vector3D(numbers[first + 3], numbers[first + 4], numbers[first + 5]));
    }
}
