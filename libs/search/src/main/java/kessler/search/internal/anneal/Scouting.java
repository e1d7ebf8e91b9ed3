package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import kessler.search.internal.Allowance;
import kessler.search.internal.Job;
import kessler.search.internal.anneal.Slice.Member;

/**
 * Looks for good shapes by many short anneals, and warms and cools the best of them again.
 *
 * <p>A campaign's shape (which planes it visits when) sets early in an anneal and decides most of its cost, but shows
 * its worth only once the cap has gone. So many finished runs are a surer guide than a few long ones.
 */
final class Scouting {
    /** A campaign that is cooled again from this progress keeps its shape. */
    static final double REHEAT_TO = 0.3;

    private static final double FRESH_SHARE = 0.35;
    private static final double REHEAT_SHARE = 0.09;
    private static final int LEAST_SCOUTS = 16;
    private static final int MOST_IN_BATCH = 128;

    /** A scout makes so many moves for each target where the whole job has so many, and more in a longer job. */
    private static final double SCOUT_MOVES = 250;

    private static final double JOB_MOVES = 40_000;

    private final Job job;
    private final Allowance allowance;
    private final Generations generations;
    private final Cooler cooler;
    private final double span;
    private final int scouts;
    private final List<Member> found = new ArrayList<>();

    /** Plans the scouting of a search that ends when so much of the allowance is used. */
    Scouting(Job job, Generations generations, Cooler cooler, double end) {
        this.job = job;
        this.generations = generations;
        this.cooler = cooler;
        allowance = job.allowance();
        span = Math.max(0, end - allowance.used());
        double moves = generations.capacity(span) / job.problem().targets().size();
        double each = SCOUT_MOVES * Math.pow(Math.max(1, moves / JOB_MOVES), 0.25);
        scouts = (int) Math.min(16 * MOST_IN_BATCH, FRESH_SHARE * moves / each);
    }

    /** With a large catalogue or little time, all the work is needed to cool one population. */
    boolean isAffordable() {
        return scouts >= LEAST_SCOUTS;
    }

    /** The campaigns found, best first. The listener hears of them after each batch. */
    List<Member> run(List<Member> pilots, Consumer<List<Member>> listener) {
        found.addAll(pilots);
        int batches = allowance.isTimed()
                ? Math.max(Math.min(4, scouts / LEAST_SCOUTS + 1), scouts / MOST_IN_BATCH + 1)
                : Math.max(1, scouts / Generations.TASKS_IN_STEP);
        for (int batch = 0; batch < batches && !cooler.mustStop(); batch++) {
            List<Integer> launches = launches();
            List<Member> fresh = IntStream.range(0, even(scouts / batches))
                    .mapToObj(index -> Member.empty(launches.get(index % launches.size())))
                    .toList();
            found.addAll(cooler.apart("search", fresh, 0, allowance.used() + FRESH_SHARE * span / batches));
            listener.accept(ranked());
        }
        for (int oneIn = 4; oneIn <= 8 && !cooler.mustStop(); oneIn *= 2) {
            reheat(leaders(even(scouts / oneIn)));
            listener.accept(ranked());
        }
        return ranked();
    }

    private void reheat(List<Member> before) {
        List<Member> after = cooler.apart(
                "search",
                before.stream().map(Member::fromBest).toList(),
                REHEAT_TO,
                allowance.used() + REHEAT_SHARE * span);
        for (int index = 0; index < before.size(); index++) {
            if (generations.byMerit().compare(after.get(index), before.get(index)) < 0) {
                found.set(found.indexOf(before.get(index)), after.get(index));
            }
        }
    }

    /** The best for each number of launches, in the shares that {@link #launches} gives them. */
    private List<Member> leaders(int count) {
        List<Integer> launches = launches();
        List<Member> left = ranked();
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
        TreeMap<Integer, List<Member>> byLaunches = new TreeMap<>();
        ranked().forEach(member -> byLaunches
                .computeIfAbsent(member.launches(), launches -> new ArrayList<>())
                .add(member));
        int leading = byLaunches.entrySet().stream()
                .min(Comparator.comparing(entry -> entry.getValue().get(0), generations.byMerit()))
                .orElseThrow()
                .getKey();
        if (job.parameter("launches") > 0) {
            return List.of(leading);
        }
        List<Member> fewer = byLaunches.getOrDefault(leading - 1, List.of());
        double limit = found.stream().mapToDouble(Member::bestPrice).min().orElseThrow() + 1.5 * Prices.LAUNCH;
        boolean fewerMayWin = fewer.size() < 4 || fewer.get(0).bestPrice() < limit;
        boolean moreUntried = byLaunches.getOrDefault(leading + 1, List.of()).size() < 4;
        return IntStream.of(leading, fewerMayWin ? leading - 1 : leading, moreUntried ? leading + 1 : leading)
                .map(launches -> Launches.allowed(job.problem(), launches))
                .boxed()
                .toList();
    }

    private List<Member> ranked() {
        return generations.ranked(found);
    }

    /** For two workers. */
    private static int even(int count) {
        return Math.max(2, count / 2 * 2);
    }
}
