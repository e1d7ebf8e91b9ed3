package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import kessler.search.Candidate;
import kessler.search.LegCorrection;
import kessler.search.SearchResult;
import kessler.search.SearchTask;
import kessler.search.internal.Job;
import kessler.search.internal.Vehicle;
import kessler.search.internal.anneal.Slice.Member;

/** Runs a population through one slice at a time, and learns how many iterations the workers do in a second. */
final class Generations {
    /** A step limit is taken to allow about so many tasks a step. */
    static final int TASKS_IN_STEP = 32;

    private static final long FIRST_ITERATIONS = 200;

    private final Job job;
    private double iterationsPerS;
    private long lastDone;
    private long totalIterations;

    Generations(Job job) {
        this.job = job;
    }

    /** For each of so many members, to fill this time; under a step limit, the strategy's fixed number. */
    long iterations(int members, double seconds) {
        if (!job.allowance().isTimed()) {
            return (long) job.parameter("iterations");
        }
        return (long) Math.max(FIRST_ITERATIONS, Math.min(6.0 * lastDone, iterationsPerS * seconds) / members);
    }

    /** How many iterations in all fit in so much of the allowance. */
    double capacity(double allowance) {
        return allowance * (job.allowance().isTimed() ? iterationsPerS : TASKS_IN_STEP * job.parameter("iterations"));
    }

    /** The members after the slice. One whose task was abandoned stays as it was. */
    List<Member> advance(String phase, List<Member> members, Slice slice, BooleanSupplier abandon) {
        SplittableRandom seeds = new SplittableRandom(
                job.request().seed() * 1_000_003 + job.allowance().steps());
        List<LegCorrection> corrections = job.corrections().stream()
                .filter(correction -> slice.firm() || Math.abs(correction.extraMps()) > 25)
                .toList();
        List<SearchTask> tasks = new ArrayList<>();
        members.forEach(member -> tasks.add(slice.task(member, seeds.nextLong(), corrections)));
        double startS = job.allowance().elapsedS();
        List<Optional<SearchResult>> results = job.search(tasks, abandon);
        List<Member> next = new ArrayList<>();
        for (int index = 0; index < members.size(); index++) {
            next.add(results.get(index).map(members.get(index)::after).orElse(members.get(index)));
        }
        long done = slice.iterations()
                * results.stream().filter(Optional::isPresent).count();
        iterationsPerS = (double) done / (job.allowance().elapsedS() - startS);
        lastDone = done;
        totalIterations += done;
        job.figure("iterations", (double) totalIterations);
        next.stream()
                .map(Member::best)
                .filter(missions -> !missions.isEmpty() && keepsLimits(missions))
                .min(Comparator.comparingDouble(job::estimateMeur))
                .ifPresent(missions -> job.report(phase, missions));
        return next;
    }

    /** Whether any task has given a result yet. */
    boolean hasAny() {
        return totalIterations > 0;
    }

    /** By the cost that the rules count, then by the search's own price. What breaks a limit comes last. */
    Comparator<Member> byMerit() {
        IdentityHashMap<Member, Double> costsMeur = new IdentityHashMap<>();
        IdentityHashMap<Member, Boolean> breaches = new IdentityHashMap<>();
        return Comparator.<Member, Boolean>comparing(
                        member -> breaches.computeIfAbsent(member, key -> !keepsLimits(key.best())))
                .thenComparingDouble(member -> costsMeur.computeIfAbsent(member, key -> job.estimateMeur(key.best())))
                .thenComparingDouble(Member::bestPrice);
    }

    /** A new list of these, best first. */
    List<Member> ranked(List<Member> members) {
        List<Member> ranked = new ArrayList<>(members);
        ranked.sort(byMerit());
        return ranked;
    }

    boolean keepsLimits(List<Candidate> missions) {
        return job.removedWith(missions).containsAll(job.problem().rules().mustRemove())
                && missions.stream().mapToDouble(Candidate::estimatedCostMeur).sum()
                        <= job.problem().budgetMeur()
                && missions.stream()
                        .allMatch(mission -> Vehicle.canFly(
                                job.problem().rules(),
                                mission.itinerary().visits().size(),
                                mission.estimatedDeltaVMps()));
    }
}
