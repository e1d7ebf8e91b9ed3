package kessler.search.internal.anneal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kessler.search.Cloud;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Legs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlaneIndexTest {
    private static final int PLANES = 10;

    /** Each plane has 50 objects, so the 100 round any of them are its own plane's, and some of those beside it. */
    @ParameterizedTest
    @ValueSource(ints = {0, 60, 120})
    void findsAnObjectsOwnPlaneAndTheNextOnAnyDate(int epoch) {
        Legs legs = Legs.of(new SearchProblem(Cloud.of(50 * PLANES, PLANES, 98), Cloud.RULES), List.of());
        PlaneIndex index = new PlaneIndex(legs.planes(), legs.grid(), 50 * PLANES);
        SplittableRandom random = new SplittableRandom(1);

        for (int object = 0; object < PLANES; object++) {
            int own = object;
            List<Integer> planesApart = IntStream.range(0, 10)
                    .flatMap(draw -> Arrays.stream(index.near(own, epoch, 100, random)))
                    .distinct()
                    .mapToObj(target -> Math.floorMod(target - own + 1, PLANES) - 1)
                    .toList();

            assertThat(planesApart).hasSize(100).isSubsetOf(-1, 0, 1);
            assertThat(planesApart).filteredOn(apart -> apart == 0).hasSize(50);
        }
    }
}
