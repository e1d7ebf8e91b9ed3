package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.search.internal.SearchRun;
import kessler.search.internal.model.Termination;

/**
 * Looks for good shapes by many short anneals, and warms and cools the best of them again.
 *
 * <p>A campaign's shape (which planes it visits when) sets early in an anneal and decides most of its cost, but shows
 * its worth only once the cap has gone. So many finished runs are a surer guide than a few long ones.
 */
final class Scouting {

    private static final int MOST_IN_BATCH = 128;

    private final SearchRun run;
    private final Termination termination;

    private final AnnealDriver driver;
    private final double span;
    private final int scouts;

    /** Best first, between batches. */
    private final List<Member> found = new ArrayList<>();

    /** Plans the scouting of a search that ends when so much of the limit is used. */
    Scouting(SearchRun run, Generations generations, AnnealDriver driver, double end) {
        this.run = run;

        this.driver = driver;
        termination = run.termination();
        span = Math.max(0, end - termination.used());
        double moves = generations.capacity(span) / run.problem().objects().size();
        double each = HEURISTICS.population().scoutMoves()
                * Math.pow(Math.max(1, moves / HEURISTICS.population().runMoves()), 0.25);
        scouts = (int) Math.min(16 * MOST_IN_BATCH, HEURISTICS.population().scoutShare() * moves / each);
    }

    /** With a large catalogue or little time, all the work is needed to cool one population. */
    boolean isWanted() {
        return run.parameter(AnnealStrategy.POPULATION) == 0
                && scouts >= HEURISTICS.population().leastScouts();
    }

    /** The campaigns found, best first. The listener hears of them after each batch. */
    List<Member> run(List<Member> pilots, Consumer<List<Member>> listener) {
        found.addAll(pilots);
        int batches = termination.isTimed()
                ? Math.max(Math.min(4, scouts / HEURISTICS.population().leastScouts() + 1), scouts / MOST_IN_BATCH + 1)
                : Math.max(1, scouts / Generations.TASKS_IN_STEP);
        for (int batch = 0; batch < batches && !driver.mustStop(); batch++) {
            List<Integer> launches = launches();
            List<Member> fresh = IntStream.range(0, Generations.even(scouts / batches))
                    .mapToObj(index -> Member.empty(launches.get(index % launches.size())))
                    .toList();
            found.addAll(driver.apart(
                    "search",
                    fresh,
                    0,
                    termination.used() + HEURISTICS.population().scoutShare() * span / batches));
            found.sort(Member.BY_MERIT);
            listener.accept(found);
        }
        for (int oneIn = 4; oneIn <= 8 && !driver.mustStop(); oneIn *= 2) {
            reheat(leaders(Generations.even(scouts / oneIn)));
            found.sort(Member.BY_MERIT);
            listener.accept(found);
        }
        return found;
    }

    private void reheat(List<Member> before) {
        List<Member> after = driver.apart(
                "search",
                before.stream().map(member -> member.fromBest(run.problem())).toList(),
                HEURISTICS.cooling().reheatTo(),
                termination.used() + HEURISTICS.population().reheatShare() * span);
        for (int index = 0; index < before.size(); index++) {
            if (Member.BY_MERIT.compare(after.get(index), before.get(index)) < 0) {
                found.set(found.indexOf(before.get(index)), after.get(index));
            }
        }
    }

    /** The best for each number of launches, in the shares that {@link #launches} gives them. */
    private List<Member> leaders(int count) {
        List<Integer> launches = launches();
        List<Member> left = new ArrayList<>(found);
        List<Member> leaders = new ArrayList<>();
        while (leaders.size() < count && !left.isEmpty()) {
            int wanted = launches.get(leaders.size() % launches.size());
            leaders.add(left.remove(IntStream.range(0, left.size())
                    .filter(rank -> left.get(rank).launches() == wanted)
                    .findFirst()
                    .orElse(0)));
        }
        return leaders;
    }

    /**
     * The numbers of launches that deserve work, each as often as it deserves it: the one that leads, a neighbour that
     * has had no fair trial, and one fewer, which is the harder search and gains more from a long one.
     */
    private List<Integer> launches() {
        Map<Integer, List<Member>> byLaunches = found.stream().collect(Collectors.groupingBy(Member::launches));
        int leading = found.get(0).launches();
        if (run.parameter(AnnealStrategy.LAUNCHES) > 0) {
            return List.of(leading);
        }
        List<Member> fewer = byLaunches.getOrDefault(leading - 1, List.of());
        double limit = found.stream().mapToDouble(Member::bestPrice).min().orElseThrow() + 1.5 * Objective.LAUNCH;
        boolean fewerMayWin = fewer.size() < 4 || fewer.get(0).bestPrice() < limit;
        boolean moreUntried = byLaunches.getOrDefault(leading + 1, List.of()).size() < 4;
        return IntStream.of(leading, fewerMayWin ? leading - 1 : leading, moreUntried ? leading + 1 : leading)
                .map(launches -> Launches.allowed(run.problem(), launches))
                .boxed()
                .toList();
    }
}
