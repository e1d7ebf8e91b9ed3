package kessler.search.internal.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.search.internal.cover.Cover.Column;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoverTest {
    private static final double FOR_EVER = Double.POSITIVE_INFINITY;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void theProgrammeAgreesWithBruteForce(boolean disjoint) {
        int greedyWasWorse = 0;
        for (int seed = 0; seed < 60; seed++) {
            Cover cover = random(seed, 8, 12, disjoint);
            double leastMeur = IntStream.range(0, 1 << cover.columns().size())
                    .mapToObj(bits ->
                            BitSet.valueOf(new long[] {bits}).stream().boxed().toList())
                    .mapToDouble(chosen -> priceMeur(cover, chosen))
                    .min()
                    .orElseThrow();

            CoverProgramme.Solution solution = CoverProgramme.solve(cover, 100_000, FOR_EVER, () -> false);

            assertThat(priceMeur(cover, solution.chosen())).as("seed %d", seed).isEqualTo(leastMeur);
            assertThat(solution.costMeur()).isEqualTo(leastMeur);
            assertThat(solution.boundMeur()).isCloseTo(leastMeur, within(1e-6));
            assertThat(solution.gap()).isCloseTo(0, within(1e-9));
            assertThat(solution.variables()).isEqualTo(12 + 8);
            assertThat(solution.constraints()).isEqualTo(8 + cover.slots() + 2);
            double greedyMeur = priceMeur(cover, GreedyCover.of(cover));
            assertThat(greedyMeur).isFinite();
            greedyWasWorse += greedyMeur > leastMeur ? 1 : 0;
        }
        assertThat(greedyWasWorse).as("cases that the start does not solve").isGreaterThan(5);
    }

    @Test
    void theGreedyCoverTakesTheLargestSetEvenWhereThatCostsALaunch() {
        List<Column> columns = Stream.of(List.of(0, 1, 2), List.of(3, 4, 5), List.of(1, 2, 3, 4))
                .map(elements -> new Column(elements, 0, 0, 1, 55, 55))
                .toList();
        Cover cover = new Cover(Collections.nCopies(6, 60.0), columns, 0, 9, Cover.NO_LIMIT_MEUR, false);

        assertThat(GreedyCover.of(cover)).containsExactly(2, 0, 1);
        assertThat(CoverProgramme.solve(cover, 100, FOR_EVER, () -> false).chosen())
                .containsExactly(0, 1);
    }

    @Test
    void aSearchThatIsCutShortGivesTheBestFoundAndItsGap() {
        Cover cover = random(1, 60, 3000, false);
        double greedyMeur = priceMeur(cover, GreedyCover.of(cover));

        CoverProgramme.Solution timedOut = CoverProgramme.solve(cover, 1_000_000, 0.001, () -> false);
        CoverProgramme.Solution stopped = CoverProgramme.solve(cover, 1_000_000, FOR_EVER, () -> true);

        assertThat(timedOut.gap()).isPositive();
        for (CoverProgramme.Solution solution : List.of(timedOut, stopped)) {
            assertThat(priceMeur(cover, solution.chosen())).isBetween(solution.boundMeur(), greedyMeur);
        }
    }

    /** Whole costs, so that sums are exact. Every third case has a tight budget, and every other few launches. */
    private static Cover random(int seed, int elements, int count, boolean disjoint) {
        Random random = new Random(seed);
        int slots = 2 * elements;
        List<Column> columns = new ArrayList<>();
        while (columns.size() < count) {
            int first = random.nextInt(slots - 2);
            int costMeur = 55 + random.nextInt(20);
            columns.add(new Column(
                    random.ints(0, elements)
                            .distinct()
                            .limit(1 + random.nextInt(4))
                            .boxed()
                            .toList(),
                    first,
                    first + random.nextInt(4),
                    1,
                    costMeur,
                    costMeur + 1));
        }
        List<Double> leavingMeur =
                random.ints(elements, 30, 120).asDoubleStream().boxed().toList();
        boolean small = elements < 10;
        return new Cover(
                leavingMeur,
                columns,
                slots,
                small && seed % 2 == 0 ? 2 : elements,
                small && seed % 3 == 0 ? 130 : Cover.NO_LIMIT_MEUR,
                disjoint);
    }

    /** The cost of a choice by the problem's definition; infinite if it breaks a constraint. */
    private static double priceMeur(Cover cover, List<Integer> chosen) {
        int[] covers = new int[cover.leavingMeur().size()];
        int[] slots = new int[cover.slots()];
        double priceMeur = 0;
        double outlayMeur = 0;
        for (int index : chosen) {
            Column column = cover.columns().get(index);
            column.elements().forEach(element -> covers[element]++);
            IntStream.range(column.firstSlot(), column.endSlot()).forEach(slot -> slots[slot]++);
            priceMeur += column.costMeur();
            outlayMeur += column.outlayMeur();
        }
        for (int element = 0; element < covers.length; element++) {
            priceMeur += covers[element] == 0 ? cover.leavingMeur().get(element) : 0;
        }
        boolean broken = chosen.size() > cover.mostLaunches()
                || outlayMeur > cover.budgetMeur()
                || Arrays.stream(slots).anyMatch(uses -> uses > 1)
                || (cover.disjoint() && Arrays.stream(covers).anyMatch(uses -> uses > 1));
        return broken ? Double.POSITIVE_INFINITY : priceMeur;
    }
}
