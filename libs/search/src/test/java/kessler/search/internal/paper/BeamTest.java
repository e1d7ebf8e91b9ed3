package kessler.search.internal.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.internal.Job;
import kessler.search.internal.Vehicle;
import org.junit.jupiter.api.Test;

class BeamTest {
    private static Setting smallTank(long seed) {
        return Clouds.setting(
                Clouds.of(7, 1, seed),
                Clouds.lasting(Rules.DRY_RUN, 400).maxPropellantKg(70).build());
    }

    private static Hops hops(Setting setting) {
        Remainder whole = Remainder.whole(setting);
        return new Hops(
                setting, Clouds.TUNING, whole.open(), whole.stretches().get(0).last());
    }

    @Test
    void widthOneTakesTheCheapestLegEachTime() {
        Setting setting = smallTank(1);
        Hops hops = hops(setting);
        Sortie expected = Sortie.alone(0, 0);
        for (List<Sortie> next = onward(setting, hops, expected); !next.isEmpty(); ) {
            expected = next.get(0);
            next = onward(setting, hops, expected);
        }

        assertThat(expected.size()).isGreaterThan(2);
        assertThat(new Beam(setting, hops, 1, Setting.NO_LIMIT_MEUR).best(0, 0, 1))
                .containsExactly(expected);
    }

    @Test
    void aWideBeamIsAsLongAsAnExhaustiveSearchAndOftenBeatsTheGreedyOne() {
        int wins = 0;
        for (int seed = 0; seed < 30; seed++) {
            Setting setting = smallTank(seed);
            Hops hops = hops(setting);
            List<Sortie> wide = new Beam(setting, hops, 1000, Setting.NO_LIMIT_MEUR).best(0, 0, 3);
            Sortie greedy = new Beam(setting, hops, 1, Setting.NO_LIMIT_MEUR)
                    .best(0, 0, 1)
                    .get(0);

            // Merging missions with the same targets and end may lose a stop, but can never gain one.
            int longest = longest(setting, hops, Sortie.alone(0, 0));
            assertThat(wide.get(0).size()).as("seed %d", seed).isBetween(longest - 1, longest);
            assertThat(wide).extracting(found -> Set.copyOf(found.stops())).doesNotHaveDuplicates();
            assertThat(wide.get(0).mps())
                    .isCloseTo(setting.estimated(wide.get(0)).mps(), within(0.01));
            wins += Integer.signum(wide.get(0).size() - greedy.size());
        }
        assertThat(wins).isGreaterThan(2);
    }

    @Test
    void aTaskThatWouldBeTooLargeEndsEarlyAndIsAskedForAgain() {
        Catalogue catalogue = Clouds.of(40, 1, 1);
        Rules rules = Clouds.lasting(Rules.DRY_RUN, 1500).build();
        Setting setting = Clouds.setting(catalogue, rules);
        Remainder whole = Remainder.whole(setting);
        Beams beams = new Beams(Clouds.TUNING, whole, whole.stretches().get(0), 2, 2, false, 1);
        List<Sortie> found = new ArrayList<>();
        try (WatchedWorkers workers = new WatchedWorkers(catalogue, rules, 2)) {
            PlanRequest request = PlanRequest.of(catalogue, rules).stepLimit(1).build();
            Job job = new Job(request, new BeamStrategy().info(), workers, new PlanObserver() {});
            Beams.search(job, setting, beams.parts(5 * 40), () -> false, (part, sortie) -> found.add(sortie));

            assertThat(workers.results)
                    .hasSizeGreaterThan(1)
                    .allSatisfy(result -> assertThat(result.groups().get(0).stream()
                                    .mapToInt(mission ->
                                            mission.itinerary().visits().size() + 1)
                                    .sum())
                            .isLessThan(7300));
        }
        assertThat(found).hasSize(5 * 40 * 2);
        assertThat(found.stream()
                        .map(sortie -> List.of(sortie.stops().get(0), sortie.first()))
                        .distinct())
                .hasSize(5 * 40);
    }

    private static int longest(Setting setting, Hops hops, Sortie sortie) {
        return onward(setting, hops, sortie).stream()
                .mapToInt(longer -> longest(setting, hops, longer))
                .max()
                .orElse(sortie.size());
    }

    private static List<Sortie> onward(Setting setting, Hops hops, Sortie sortie) {
        return Arrays.stream(hops.from(sortie.lastStop(), sortie.last()))
                .filter(hop -> !sortie.stops().contains(hop.target()))
                .map(hop -> sortie.then(hop.target(), hop.epoch(), hop.mps()))
                .filter(longer ->
                        Vehicle.canFly(setting.rules, longer.size(), longer.mps() / (1 - Clouds.TUNING.reserve())))
                .toList();
    }
}
