package kessler.search.internal.timing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.search.Cloud;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.Correction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RouteTest {
    private static final SearchProblem PROBLEM = new SearchProblem(Cloud.of(10, 1, 98), Cloud.RULES);

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void timingIsTheBestOfAllAfterAnyChanges(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Legs legs = Legs.of(PROBLEM, List.of());
        legs.correct(1, 2, new Correction(101, 102, 24100, 80));
        Route route = new Route(legs, PROBLEM.launcher(), 20, 70);
        for (int trial = 0; trial < 150; trial++) {
            int before = route.units();
            if (route.size() > 1) {
                int position = random.nextInt(route.size());
                route.remove(position, 1 + random.nextInt(Math.min(2, route.size() - position)));
            }
            if (random.nextInt(4) == 0) {
                int first = random.nextInt(60);
                route.setWindow(first, first + random.nextInt(10, 50));
            }
            for (int more = random.nextInt(3); more > 0 && route.size() < 4; more--) {
                int debris = random.nextInt(10);
                if (IntStream.range(0, route.size()).noneMatch(position -> route.stop(position) == debris)) {
                    int position = random.nextInt(route.size() + 1);
                    int exact = route.unitsWith(debris, position);
                    assertThat(route.unitsWithNear(debris, position)).isGreaterThanOrEqualTo(exact);
                    route.insert(debris, position);
                    assertThat(route.units()).isEqualTo(exact);
                }
            }
            if (random.nextBoolean()) {
                route.undo();
                assertThat(route.units()).isEqualTo(before);
            } else {
                route.commit();
            }
            assertThat(route.units()).isEqualTo(byBruteForce(legs, route));
            assertThat(IntStream.range(1, route.size())
                            .map(position -> legs.units(
                                    route.stop(position - 1),
                                    route.stop(position),
                                    route.epoch(position),
                                    route.epoch(position) - route.epoch(position - 1)))
                            .sum())
                    .isEqualTo(route.units());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5})
    void aDearLegIsMarkedUpOnlyWhereNoManoeuvreIsAllowed(int manoeuvres) {
        SearchProblem problem = new SearchProblem(
                Cloud.of(60, 60, 98),
                Cloud.RULES.toBuilder().maxDsmPerLeg(manoeuvres).build());
        Legs legs = Legs.of(problem, List.of());
        Grid grid = legs.grid();
        int arrival = 2 * MinPlus.BLOCK;
        double estimateMps = problem.transfers()
                .between(problem.objects().get(0), problem.objects().get(2))
                .estimateMps(grid.mjd2000(arrival - grid.mostSteps()) + grid.stayDays(), grid.mjd2000(arrival));

        assertThat(estimateMps).isBetween(650.0, 2000.0);
        assertThat(legs.units(0, 2, arrival, grid.mostSteps()) * legs.unitMps())
                .isCloseTo(estimateMps + (manoeuvres == 0 ? 0.7 * (estimateMps - 600) : 0), within(2.0));
    }

    @Test
    void longerLegsKeepTheEpochsAndAreTimedExactly() {
        Rules longer = Cloud.RULES.toBuilder().set(RuleKey.MAX_LEG_DAYS, 300.0).build();
        SearchProblem problem = new SearchProblem(Cloud.of(9, 9, 98), longer);
        Legs legs = Legs.of(problem, List.of());
        Grid grid = legs.grid();
        Route route = new Route(legs, problem.launcher(), 0, grid.epochs() - 1);
        route.insert(0, 0);
        route.insert(1, 1);
        route.commit();

        assertThat(grid.stepDays())
                .isEqualTo(Grid.of(longer.toBuilder()
                                .set(RuleKey.MAX_LEG_DAYS, 2000.0)
                                .build())
                        .stepDays());
        assertThat(grid.durations()).hasSizeLessThan(50).startsWith(2, 3).endsWith(90, 96, 99);
        assertThat(route.epoch(1) - route.epoch(0)).isGreaterThan(60);
        assertThat(route.units()).isEqualTo(byBruteForce(legs, route));
    }

    @Test
    void theVectorKernelGivesWhatThePlainOneGives() {
        assertThat(MinPlus.FASTEST).isNotInstanceOf(ScalarMinPlus.class);
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            short[] in = randomLabel(random, 160);
            short[] other = randomLabel(random, 160);
            short[] costs = randomLabel(random, MinPlus.BLOCK * random.nextInt(12));
            int[] shifts = random.ints(costs.length / MinPlus.BLOCK, -7, 100).toArray();
            short[] fast = new short[160];
            short[] plain = new short[160];
            MinPlus.FASTEST.step(in, shifts, costs, fast, 7);
            new ScalarMinPlus().step(in, shifts, costs, plain, 7);
            assertThat(fast).isEqualTo(plain);
            assertThat(MinPlus.FASTEST.meet(in, other, 3, 4)).isEqualTo(new ScalarMinPlus().meet(in, other, 3, 4));
        }
    }

    @Test
    void aTableThatMustForgetGivesTheSameLegs() {
        Grid grid = Grid.of(Cloud.RULES);
        LegTable small = new LegTables(5000).of(PROBLEM);
        Legs forgetful = new Legs(small);
        Legs roomy = Legs.of(PROBLEM, List.of());
        for (int arrival = 10; arrival < grid.epochs(); arrival++) {
            assertThat(forgetful.units(arrival % 5, 7, arrival, 6)).isEqualTo(roomy.units(arrival % 5, 7, arrival, 6));
            assertThat(small.heldBytes()).isLessThanOrEqualTo(5000);
        }
    }

    @Test
    void aSmallTableIsKeptWhileALargeOneFillsTheMemory() {
        LegTables memory = new LegTables(200_000);
        SearchProblem crowd = new SearchProblem(Cloud.of(60, 1, 98), Cloud.RULES);
        LegTable small = memory.of(PROBLEM);
        LegTable large = memory.of(crowd);
        new Legs(small).units(1, 2, 40, 6);
        long smallBytes = small.heldBytes();
        Legs legs = new Legs(large);
        for (int pair = 0; pair < 60 * 30; pair++) {
            legs.units(pair % 60, pair / 60, 40, 6);
            assertThat(large.heldBytes() + small.heldBytes()).isBetween(pair < 400 ? 0L : 100_000L, 200_000L);
        }
        assertThat(small.heldBytes()).isPositive().isEqualTo(smallBytes);
        assertThat(memory.of(crowd)).isSameAs(large);
    }

    private static short[] randomLabel(SplittableRandom random, int length) {
        short[] label = new short[length];
        for (int at = 0; at < length; at++) {
            label[at] = (short) Math.min(MinPlus.NEVER, random.nextInt(20_000));
        }
        return label;
    }

    private static int byBruteForce(Legs legs, Route route) {
        return IntStream.rangeClosed(route.firstEpoch(), route.lastEpoch())
                .map(epoch -> rest(legs, route, 1, epoch))
                .min()
                .orElseThrow();
    }

    private static int rest(Legs legs, Route route, int position, int epoch) {
        if (position >= route.size()) {
            return 0;
        }
        return IntStream.rangeClosed(legs.grid().leastSteps(), legs.grid().mostSteps())
                .filter(steps -> epoch + steps <= route.lastEpoch())
                .map(steps -> legs.units(route.stop(position - 1), route.stop(position), epoch + steps, steps)
                        + rest(legs, route, position + 1, epoch + steps))
                .min()
                .orElse(MinPlus.NEVER);
    }
}
