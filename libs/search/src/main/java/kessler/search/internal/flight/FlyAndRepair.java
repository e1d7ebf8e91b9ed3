package kessler.search.internal.flight;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.List;
import java.util.Optional;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.job.Correction;
import kessler.search.job.JobObserver;
import kessler.search.job.Workers;

/**
 * Every strategy's way from a plan to the run's result: fly it, let the strategy repair what flight cut off or made
 * dear, and fly again.
 *
 * <p>Under a time limit no more is flown than can be flown and validated in the time, by the pace measured so far. Where
 * the whole plan would take too long, ever larger parts of it are flown, so that there is a campaign from early on.
 */
public final class FlyAndRepair {
    public static final int QUICK_EFFORT = 1;
    public static final int CAREFUL_EFFORT = 3;
    public static final int MOST_EFFORT = 8;

    /** A quick flight of one leg on a quiet machine, and how many times slower cold code on a busy one may be. */
    private static final double USUAL_LEG_S = 0.03;

    private static final double ELECTRIC_LEG_S = 0.5;
    private static final double SLOWEST = 20;

    /** The first part that is flown to measure the pace, in legs; and how much larger a part must be to follow it. */
    private static final double TRIAL_WORK = 4;

    private static final double LEAST_GROWTH = 1.25;

    /** The share of the time that a part is sized to fill. */
    private static final double FILL = 0.75;

    /** A part is worth so much less than a whole plan that the first whole one may overrun the limit by this. */
    private static final double GRACE_S = 4;

    /** Half of the time after which the planner service cuts a late job off. */
    private static final double MOST_VALIDATION_GRACE_S = 15;

    /**
     * A plan to fly.
     *
     * @param effort as in {@link kessler.transfers.FlightTask}
     */
    public record Attempt(List<Itinerary> plan, int effort) {}

    /** A strategy's answer to a flight. */
    public interface Repairer {
        /** What to fly next, if anything. The first flight is round 0. */
        Optional<Attempt> after(int round, CampaignFlight.Result flown);
    }

    private final SearchProblem problem;
    private final Termination termination;
    private final JobObserver host;
    private final boolean estimatesOnly;
    private final Corrections corrections;
    private final Pace pace;
    private final CampaignFlight flight;
    private final BestCampaign best;

    private List<Itinerary> bestPlan = List.of();
    private List<String> faults = List.of();
    private double expectedWork;
    private boolean hasFlownAll;

    /** With {@code estimatesOnly}, nothing is flown, and no fault is found. */
    public FlyAndRepair(
            SearchProblem problem,
            Termination termination,
            Workers workers,
            JobObserver host,
            List<Correction> known,
            boolean estimatesOnly) {

        this.problem = problem;
        this.termination = termination;
        this.host = host;
        this.estimatesOnly = estimatesOnly;
        pace = new Pace(problem.rules().isElectric() ? ELECTRIC_LEG_S : USUAL_LEG_S);
        corrections = new Corrections(problem, known);
        flight = new CampaignFlight(problem, workers, corrections, pace);
        best = new BestCampaign(problem, host);
        expectedWork = Math.min(problem.objects().size(), HEURISTICS.repair().usualLegs());
    }

    public BestCampaign best() {
        return best;
    }

    Pace pace() {
        return pace;
    }

    /** What was flown for the best campaign; empty if that was given, or there is none. */
    public List<Itinerary> bestPlan() {
        return bestPlan;
    }

    /** What last kept a chosen order from being flown. */
    public List<String> faults() {
        return faults;
    }

    /** What flight has taught so far. */
    public List<Correction> corrections() {
        return corrections.all();
    }

    /** Takes this plan as the measure of those to come. */
    public void expect(List<Itinerary> plan) {
        expectedWork = Pace.workOf(plan);
    }

    /** The wall time of a quick flight of a whole campaign. */
    public double flightS() {
        return estimatesOnly ? 0 : pace.secondsFor(expectedWork);
    }

    /** The wall time that the host takes over a whole campaign. */
    public double validationS() {
        return best.validation().secondsFor(expectedWork);
    }

    /** Whether the run is to go on, and has the time for so many quick flights and a validation. */
    public boolean hasTimeFor(double flights) {
        return !host.stopRequested() && termination.leftS() > flights * flightS() + validationS();
    }

    /**
     * Flies the plan, and then its repairs, while there is time.
     *
     * @return whether the last flight visited all that was planned
     */
    public boolean run(Attempt first, Repairer repairer) {
        Attempt attempt = first;
        for (int round = 0; ; round++) {
            CampaignFlight.Result flown = needsGrace(attempt)
                    ? flyPart(new Attempt(attempt.plan(), 0), Double.POSITIVE_INFINITY, 0, GRACE_S)
                    : fly(attempt, termination.leftS());
            boolean again =
                    round < HEURISTICS.repair().mostRounds() && (best.missions().isEmpty() || hasTimeFor(1));
            Optional<Attempt> next = again ? repairer.after(round, flown) : Optional.empty();
            if (next.isEmpty()) {
                return flown.whole() || flyRegardless(attempt.plan());
            }
            attempt = next.get();
        }
    }

    /** The pace of parts may be far too slow for the whole. Time that no larger part fits is not lost by trying. */
    private boolean flyRegardless(List<Itinerary> plan) {
        return !hasFlownAll
                && !host.stopRequested()
                && termination.leftS() > 0
                && !hasTimeFor(1)
                && flyPart(new Attempt(plan, 0), Double.POSITIVE_INFINITY, 0, 0).whole();
    }

    /**
     * A rough flight in a small share of the time, so that the run has a result while its search goes on. Legs
     * of two burns get more care, or they would come out too dear to learn from.
     *
     * @return whether it visited all that was planned
     */
    public boolean flyEarly(List<Itinerary> plan) {
        return fly(
                        new Attempt(plan, problem.hasTwoBurnLegs() ? QUICK_EFFORT : 0),
                        Math.min(
                                termination.leftS(),
                                termination.isTimed()
                                        ? HEURISTICS.repair().earlyShare() * termination.total()
                                        : Double.POSITIVE_INFINITY))
                .whole();
    }

    /** The same, but nothing is learned, so that the search goes as it would have gone without this plan. */
    public void flyAside(List<Itinerary> plan) {
        List<Correction> known = corrections.all();
        flyEarly(plan);
        corrections.forget(known);
    }

    /** Spends the time that is left on one more flight, with the most effort up to this that fits. */
    public void flyCarefully(List<Itinerary> plan, int mostEffort) {
        int effort = mostEffort;
        while (effort > QUICK_EFFORT && !hasTimeFor(CampaignFlight.inQuickFlights(effort))) {
            effort--;
        }
        if (effort > QUICK_EFFORT && !estimatesOnly) {
            flyPart(new Attempt(plan, effort), Double.POSITIVE_INFINITY, 0, 0);
        }
    }

    /** Whether only parts have flown so far, and this would be one more, though the whole may nearly fit. */
    private boolean needsGrace(Attempt attempt) {
        double whole = Pace.workOf(attempt.plan());
        return termination.isTimed()
                && !hasFlownAll
                && pace.isMeasured()
                && workUntil(termination.elapsedS() + termination.leftS(), attempt) < whole
                && pace.leastSecondsFor(whole) + best.validation().leastSecondsFor(whole)
                        < termination.leftS() + GRACE_S;
    }

    /** As much of the plan as fits in so many seconds, and a little of it in any case. */
    private CampaignFlight.Result fly(Attempt attempt, double seconds) {
        if (estimatesOnly) {
            return new CampaignFlight.Result(List.of(), true, List.of());
        }
        double whole = Pace.workOf(attempt.plan());
        if (!termination.isTimed() || (!pace.isMeasured() && SLOWEST * pace.secondsFor(whole) < termination.leftS())) {
            return flyPart(attempt, Double.POSITIVE_INFINITY, 0, 0);
        }
        double endS = termination.elapsedS() + seconds;
        double work = pace.isMeasured() ? Math.max(TRIAL_WORK, workUntil(endS, attempt)) : TRIAL_WORK;
        double doneWork = 0;
        while (true) {
            CampaignFlight.Result flown = flyPart(attempt, work, doneWork, 0);
            doneWork = doneWork(attempt, flown);
            double more = doneWork + workUntil(endS, attempt);
            if (work >= whole || more < Math.min(whole, LEAST_GROWTH * work) || host.stopRequested()) {
                return flown;
            }
            work = more;
        }
    }

    /** A mission that has flown whole is remembered, and so is its verdict: a larger part gets it for nothing. */
    private double doneWork(Attempt attempt, CampaignFlight.Result flown) {
        List<List<Integer>> orders = flown.missions().stream()
                .map(mission -> mission.itinerary().debrisIds())
                .toList();
        return Pace.workOf(attempt.plan().stream()
                .filter(mission -> orders.contains(mission.debrisIds()))
                .toList());
    }

    private double workUntil(double endS, Attempt attempt) {
        double eachS = pace.secondsFor(CampaignFlight.inQuickFlights(attempt.effort()))
                + best.validation().secondsFor(1);
        return FILL * (endS - termination.elapsedS()) / eachS;
    }

    /** Missions that have flown are worth a wait: without it, a near miss of the limit would lose a part of them. */
    static double validationGraceS(double limitS) {
        return Math.min(Math.max(GRACE_S, limitS / 3), MOST_VALIDATION_GRACE_S);
    }

    /** While there is no campaign at all, the flight goes on past the time limit. */
    private CampaignFlight.Result flyPart(Attempt attempt, double mostWork, double doneWork, double graceS) {
        double keptS = Math.min(
                best.validation().secondsFor(Math.min(mostWork, Pace.workOf(attempt.plan())) - doneWork),
                termination.leftS() / 2);
        CampaignFlight.Result result = flight.fly(
                attempt.plan(),
                attempt.effort(),
                mostWork,
                () -> !best.missions().isEmpty()
                        && (termination.leftS() + graceS < Math.max(0, keptS)
                                || (attempt.effort() > QUICK_EFFORT && host.stopRequested())));
        hasFlownAll |= result.whole();
        List<Mission> before = best.missions();
        faults = result.faults().isEmpty() ? faults : result.faults();
        best.offerInTime(result.missions(), termination::leftS, validationGraceS(termination.total()));
        bestPlan = best.missions().equals(before) ? bestPlan : attempt.plan();
        return result;
    }
}
