package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.search.internal.SearchRun;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;

/** A few short anneals with different numbers of launches. They give a first campaign, and measure the workers. */
final class Pilots {
    private static final int MOST_ROUNDS = 4;
    private static final double LONGEST_GROWTH_S = 8;

    /** For each object, in a round that is to build campaigns from nothing. */
    private static final double LEAST_MOVES = 4;

    /** How many times faster the workers became: in one round, and since the first pilots. */
    private static final double STILL_GROWING = 1.5;

    private static final double WAS_COLD = 5;

    private final SearchProblem problem;
    private final Termination termination;
    private final Generations generations;
    private final AnnealDriver driver;
    private final int wanted;

    /** Of the first round, in seconds or steps. */
    private final double length;

    Pilots(SearchRun run, Generations generations, AnnealDriver driver) {
        this.generations = generations;
        this.driver = driver;
        problem = run.problem();
        termination = run.termination();
        wanted = (int) run.parameter(AnnealStrategy.LAUNCHES);
        double longestS = Math.min(
                HEURISTICS.pilots().longestS(),
                1 + HEURISTICS.pilots().secondsPerObject() * problem.objects().size());
        length = Math.min(
                HEURISTICS.pilots().share() * termination.total(),
                termination.isTimed() ? longestS : HEURISTICS.pilots().longestSteps());
    }

    /** Best first. While the leading number of launches is the highest or the lowest, more are tried if there is time. */
    List<Member> run(BooleanSupplier isStarved) {
        if (wanted > 0) {
            return Member.ranked(annealed(List.of(Launches.allowed(problem, wanted)), length));
        }
        int centre = Launches.first(problem);
        double lateAt = termination.used() + termination.total() / 3;
        List<Member> tried = new ArrayList<>();
        NavigableSet<Integer> opened = new TreeSet<>();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int stride = Math.max(1, centre / 8);
            int middle = centre;
            List<Integer> fresh = IntStream.rangeClosed(-1, 2)
                    .mapToObj(offset -> Launches.worthTrying(problem, middle + offset * stride))
                    .filter(opened::add)
                    .toList();
            boolean late = driver.mustStop() || isStarved.getAsBoolean() || termination.used() > lateAt;
            if (fresh.isEmpty() || (round > 0 && late)) {
                break;
            }
            tried.addAll(annealed(fresh, length / (round == 0 ? 1 : 2)));
            int launches = new Niches(problem, tried, 0).leader().launches();
            if (opened.higher(launches) == null) {
                centre = launches + 2 * stride;
            } else if (opened.lower(launches) == null) {
                centre = launches - 3 * stride;
            } else {
                break;
            }
        }
        return Member.ranked(tried);
    }

    /** One from nothing for each of these numbers of launches, or two for a lone number, which would leave a worker idle. */
    private List<Member> annealed(List<Integer> launches, double span) {
        List<Member> fresh = IntStream.range(0, Math.max(2, launches.size()))
                .mapToObj(index -> Member.empty(launches.get(index % launches.size())))
                .toList();
        return driver.apart("pilot", fresh, 0, termination.used() + span);
    }

    /**
     * On an empty table the pilots may have had too few moves to be worth a flight. The best then go on for some seconds,
     * and new pilots choose the number of launches again if moves have become quick.
     */
    List<Member> grown(List<Member> pilots, BooleanSupplier isStarved) {
        List<Member> found = new ArrayList<>(pilots);
        double endS = Math.min(LONGEST_GROWTH_S, termination.limitS() / 2);
        while (isStarved.getAsBoolean() && !driver.mustStop() && termination.elapsedS() < endS) {
            found = new ArrayList<>(withLeadersFrom(found, HEURISTICS.cooling().starvedFrom()));
        }
        if (found.size() > pilots.size()
                && generations.capacity(length)
                        > LEAST_MOVES * problem.objects().size()
                && !driver.mustStop()) {
            found.addAll(run(isStarved));
        }
        return Member.ranked(found);
    }

    /** These, and their best two cooled again from this progress. Best first. */
    private List<Member> withLeadersFrom(List<Member> ranked, double progress) {
        List<Member> leaders =
                ranked.stream().limit(2).map(member -> member.fromBest(problem)).toList();
        List<Member> cooled = driver.apart("pilot", leaders, progress, termination.used() + length);
        return Member.ranked(Stream.concat(ranked.stream(), cooled.stream()).toList());
    }

    /**
     * Cold code and an empty table hide the workers' pace, so the best go on for a while if it seems too slow, and for
     * longer while it grows. If it has grown much, the first pilots were too short to choose a number of launches, and
     * new ones do; but not where many objects are left, whose part of the table is still empty.
     */
    List<Member> warmed(List<Member> pilots, BooleanSupplier isSlow, BooleanSupplier isStarved) {
        Heuristics.Pilots settings = HEURISTICS.pilots();
        List<Member> found = new ArrayList<>(pilots);
        double firstPerS = generations.capacity(1);
        double endShare = settings.coldShare();
        while (termination.isTimed()
                && isSlow.getAsBoolean()
                && !driver.mustStop()
                && termination.used() + length < endShare * termination.total()) {
            double progress = isStarved.getAsBoolean()
                    ? HEURISTICS.cooling().starvedFrom()
                    : HEURISTICS.cooling().reheatTo();
            double beforePerS = generations.capacity(1);
            found = new ArrayList<>(withLeadersFrom(found, progress));
            endShare = generations.capacity(1) > STILL_GROWING * beforePerS
                    ? settings.coldShare()
                    : settings.warmingShare();
        }
        if (generations.capacity(1) > WAS_COLD * firstPerS
                && found.get(0).removesMost(problem)
                && !isStarved.getAsBoolean()
                && !driver.mustStop()) {
            found.addAll(run(isStarved));
        }
        return Member.ranked(found);
    }
}
