package kessler.search.internal.timing;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.SearchProblem;

/** Finds room in the calendar for the launches that fly a chosen order. */
public final class ChosenOrders {
    /** The estimates count so many times: with room to spare in the tank if that can be had. */
    private static final double[] LOADS = {1.05, 1, HEURISTICS.repair().luckiestFlight()};

    private static final int MOST_TRIED = 300;

    /** The narrowest part of the problem's window with this index in which the vehicle can fly its order. */
    public record Slot(Assignment assignment, int window, EpochRange range) {}

    private final SearchProblem problem;
    private final Legs legs;
    private final double load;
    private int tried;

    private ChosenOrders(SearchProblem problem, double load) {
        this.problem = problem;
        this.load = load;
        legs = Legs.of(problem, List.of());
    }

    /** A slot for each, in order of time within a window; empty if none were found for them all. */
    public static Optional<List<Slot>> of(SearchProblem problem) {
        List<Assignment> launches =
                problem.committed().stream().filter(Assignment::isLaunched).toList();
        Grid grid = Grid.of(problem.rules());
        List<EpochRange> free = problem.windows().stream()
                .map(window -> EpochRange.of(window, grid))
                .toList();
        return Arrays.stream(LOADS)
                .mapToObj(load -> new ChosenOrders(problem, load).place(launches, free))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** Depth first. Each step takes the roomiest window, and tries first the order that ends soonest in it. */
    private Optional<List<Slot>> place(List<Assignment> waiting, List<EpochRange> free) {
        if (waiting.isEmpty()) {
            return Optional.of(List.of());
        }
        List<Integer> windows = IntStream.range(0, free.size())
                .filter(window -> free.indexOf(free.get(window)) == window)
                .boxed()
                .sorted(Comparator.comparingInt(window -> -free.get(window).epochs()))
                .toList();
        for (int window : windows) {
            List<Slot> slots = waiting.stream()
                    .filter(assignment -> fits(assignment, free.get(window)))
                    .map(assignment -> new Slot(assignment, window, earliest(assignment, free.get(window))))
                    .sorted(Comparator.comparingInt(slot -> slot.range().last()))
                    .toList();
            for (Slot slot : slots) {
                if (tried++ > MOST_TRIED) {
                    return Optional.empty();
                }
                List<EpochRange> rest = new ArrayList<>(free);
                rest.set(
                        window,
                        free.get(window)
                                .within(slot.range().last() + legs.grid().gapSteps(), Integer.MAX_VALUE));
                Optional<List<Slot>> others = place(
                        waiting.stream()
                                .filter(other -> !other.equals(slot.assignment()))
                                .toList(),
                        rest);
                if (others.isPresent()) {
                    return Optional.of(Stream.concat(Stream.of(slot), others.get().stream())
                            .toList());
                }
            }
        }
        return Optional.empty();
    }

    private EpochRange earliest(Assignment assignment, EpochRange room) {
        int last = room.first() + least(room.epochs(), steps -> fits(assignment, room.within(0, room.first() + steps)));
        int first =
                last - least(last - room.first() + 1, steps -> fits(assignment, new EpochRange(last - steps, last)));
        return new EpochRange(first, last);
    }

    /** The least number that is enough, of those below the bound. The last of them is. */
    private static int least(int bound, IntPredicate enough) {
        int low = 0;
        int high = bound - 1;
        while (low < high) {
            int middle = (low + high) / 2;
            if (enough.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return high;
    }

    private boolean fits(Assignment assignment, EpochRange range) {
        if (range.epochs() == 0) {
            return false;
        }
        Route route = Route.pinned(problem, legs, assignment, range);
        return route.units() < MinPlus.NEVER
                && new Weighing(legs, assignment).of(route).scaled(load).strain(0, 0) <= 0;
    }
}
