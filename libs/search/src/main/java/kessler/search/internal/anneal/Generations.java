package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.search.internal.SearchRun;
import kessler.search.job.Correction;
import kessler.search.job.PlannedMission;

/** Runs a population through one stage at a time, and learns how many iterations the workers do in a second. */
final class Generations {
    static final String SEARCH = "search";
    static final String POLISH = "polish";

    /** A step limit is taken to allow about so many tasks a step. */
    static final int TASKS_IN_STEP = 32;

    /** The first tasks are tiny, because a move on a cold table of a large problem can take a tenth of a second. */
    private static final long FIRST_ITERATIONS = 8;

    /** A step is at most so many times the work of the last one, whose pace it trusts. */
    private static final double MOST_GROWTH = 6;

    /** Only a polish gets smaller corrections: they would make the prices of older and newer campaigns unlike. */
    private static final double LEAST_CORRECTION_MPS = 25;

    /** What came before the last step counts for so much in the pace. */
    private static final double MEMORY = 0.3;

    private final SearchRun run;
    private final Recombination recombination;
    private double recentIterations;
    private double recentS;
    private double iterationsPerS;
    private long lastDone;
    private long totalIterations;

    Generations(SearchRun run) {
        this.run = run;
        recombination = new Recombination(run.problem());
    }

    /** For each of so many members, to fill this time; under a step limit, the strategy's fixed number. */
    long iterations(int members, double seconds) {
        if (!run.termination().isTimed()) {
            return (long) run.parameter(AnnealStrategy.ITERATIONS);
        }
        return (long) Math.max(
                FIRST_ITERATIONS, Math.min(MOST_GROWTH * (double) lastDone, iterationsPerS * seconds) / members);
    }

    /** How many iterations in all fit in so much of the allowance. */
    double capacity(double span) {
        return span
                * (run.termination().isTimed()
                        ? iterationsPerS
                        : TASKS_IN_STEP * run.parameter(AnnealStrategy.ITERATIONS));
    }

    /** The members after their courses, one each. One whose task was abandoned stays as it was. */
    List<Member> advance(
            String phase, List<Member> members, List<List<AnnealTask.Stage>> courses, BooleanSupplier abandon) {
        SplittableRandom seeds = random();
        List<Correction> corrections = corrections(phase);
        List<AnnealTask> tasks = new ArrayList<>();
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index);
            tasks.add(new AnnealTask(
                    courses.get(index), seeds.nextLong(), member.launches(), member.missions(), corrections));
        }
        double startS = run.termination().elapsedS();
        List<Optional<AnnealTask.Result>> results = run.search(tasks, abandon);
        List<Member> next = new ArrayList<>();
        long done = 0;
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index);
            next.add(results.get(index).map(result -> after(member, result)).orElse(member));
            done += results.get(index).isPresent() ? tasks.get(index).iterations() : 0;
        }
        account(phase, next, done, startS);
        return next;
    }

    /** The children after their anneals, so many to a task. Those of an abandoned task are lost. */
    List<Member> grow(List<LitterTask.Child> children, int litter, BooleanSupplier abandon) {
        List<Correction> corrections = corrections(SEARCH);
        List<LitterTask> tasks = IntStream.iterate(0, first -> first < children.size(), first -> first + litter)
                .mapToObj(first ->
                        new LitterTask(children.subList(first, Math.min(children.size(), first + litter)), corrections))
                .toList();
        double startS = run.termination().elapsedS();
        List<Optional<LitterTask.Result>> results = run.search(tasks, abandon);
        List<Member> grown = results.stream()
                .flatMap(Optional::stream)
                .flatMap(result -> result.children().stream())
                .filter(child -> !child.missions().isEmpty())
                .map(child -> member(
                        PlannedMission.itineraries(child.missions()),
                        child.price(),
                        child.missions(),
                        child.price(),
                        0))
                .toList();
        long done = IntStream.range(0, tasks.size())
                .filter(index -> results.get(index).isPresent())
                .mapToLong(index -> tasks.get(index).iterations())
                .sum();
        account(SEARCH, grown, done, startS);
        return grown;
    }

    private List<Correction> corrections(String phase) {
        return run.flights().corrections().stream()
                .filter(correction -> phase.equals(POLISH) || Math.abs(correction.extraMps()) > LEAST_CORRECTION_MPS)
                .toList();
    }

    /** Learns the pace from a step that began at this time, and reports the best of its results. */
    private void account(String phase, List<Member> next, long done, double startS) {
        recentIterations = MEMORY * recentIterations + (double) done;
        recentS = MEMORY * recentS + run.termination().elapsedS() - startS;
        iterationsPerS = recentIterations / recentS;
        lastDone = done;
        totalIterations += done;
        run.figure("iterations", (double) totalIterations);
        next.stream()
                .filter(member -> member.lawful() && !member.best().isEmpty())
                .min(Comparator.comparingDouble(Member::lossMeur))
                .ifPresent(member -> run.report(phase, member.best()));
    }

    /** The same for every run with this seed, at this step. */
    SplittableRandom random() {
        return new SplittableRandom(
                run.options().seed() * 1_000_003 + run.termination().steps());
    }

    /** The even number at or below this, so that two workers finish together. */
    static int even(int count) {
        return Math.max(2, count / 2 * 2);
    }

    /** Whether any task has given a result yet. */
    boolean hasAny() {
        return totalIterations > 0;
    }

    /** A campaign of missions from all the anneals so far, if there is one that beats these. */
    Optional<Member> recombined(List<Member> members) {
        return recombination
                .betterThan(
                        Collections.min(members, Member.BY_MERIT),
                        HEURISTICS.packing().timeShare() * run.termination().limitS(),
                        run::stopRequested)
                .map(missions -> Member.of(run.problem(), PlannedMission.itineraries(missions)));
    }

    /** The same, unless it has lately been in vain. */
    Optional<Member> recombinedIfDue(List<Member> members) {
        return recombination.isDue() ? recombined(members) : Optional.empty();
    }

    private Member after(Member member, AnnealTask.Result result) {
        recombination.offer(result.current());
        return member(
                PlannedMission.itineraries(result.current()),
                result.meanPrice(),
                result.best(),
                result.bestPrice(),
                member.launches());
    }

    private Member member(
            List<Itinerary> current,
            double meanPrice,
            List<PlannedMission> best,
            double bestPrice,
            int launchesIfEmpty) {
        recombination.offer(best);
        return new Member(
                best.isEmpty() ? launchesIfEmpty : Launches.in(run.problem(), PlannedMission.itineraries(best)),
                current,
                meanPrice,
                best,
                bestPrice,
                run.lossMeur(best),
                keepsLimits(best));
    }

    private boolean keepsLimits(List<PlannedMission> missions) {
        return run.removedWith(missions).containsAll(run.problem().requiredIds())
                && missions.stream()
                                .mapToDouble(PlannedMission::estimatedCostMeur)
                                .sum()
                        <= run.problem().budgetMeur()
                && missions.stream().allMatch(PlannedMission::withinLimits);
    }
}
