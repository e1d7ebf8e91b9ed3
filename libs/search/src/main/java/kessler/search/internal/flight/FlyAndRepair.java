package kessler.search.internal.flight;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.model.Figures;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.job.Correction;
import kessler.search.job.JobObserver;
import kessler.search.job.Workers;

/**
 * Every strategy's way from a plan to the run's result: fly it, let the strategy repair what flight cut off or made
 * dear, and fly again. Each mission is offered for validation as it comes in, so a flight may end at any moment.
 */
public final class FlyAndRepair {
    public static final int QUICK_EFFORT = 1;
    public static final int CAREFUL_EFFORT = 3;
    public static final int MOST_EFFORT = 8;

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
    private final boolean estimatesOnly;
    private final Corrections corrections;
    private final FlightPolicy policy;
    private final CampaignFlight flight;
    private final BestCampaign best;
    private double nextOfferS;
    private List<Itinerary> bestPlan = List.of();
    private List<CampaignFlight.Fault> faults = List.of();

    /** With {@code estimatesOnly}, nothing is flown, and no fault is found. */
    public FlyAndRepair(
            SearchProblem problem,
            Termination termination,
            Workers workers,
            JobObserver observer,
            Figures figures,
            List<Correction> known,
            boolean estimatesOnly) {
        this.problem = problem;
        this.termination = termination;
        this.estimatesOnly = estimatesOnly;

        policy = new FlightPolicy(
                termination,
                observer::stopRequested,
                estimatesOnly ? 0 : problem.terrain().flightS(),
                Math.min(problem.objects().size(), HEURISTICS.repair().usualLegs()));
        corrections = new Corrections(problem, known);
        flight = new CampaignFlight(problem, workers, corrections, figures);
        best = new BestCampaign(problem, observer, figures);
    }

    public BestCampaign best() {
        return best;
    }

    public FlightPolicy policy() {
        return policy;
    }

    /** What was flown for the best campaign; empty if that was given, or there is none. */
    public List<Itinerary> bestPlan() {
        return bestPlan;
    }

    /** What last kept missions from being flown. */
    public List<CampaignFlight.Fault> faults() {
        return faults;
    }

    /** What flight has taught so far. */
    public List<Correction> corrections() {
        return corrections.all();
    }

    /** The quickest attempt at a plan. Legs of two burns get some care, or they would come out too dear to learn from. */
    public Attempt rough(List<Itinerary> plan) {
        return new Attempt(plan, problem.terrain().twoBurnLegs() ? QUICK_EFFORT : 0);
    }

    public CampaignFlight.Result fly(Attempt attempt) {
        if (estimatesOnly) {
            return new CampaignFlight.Result(List.of(), true, List.of(), 0);
        }
        double startS = termination.elapsedS();
        List<Mission> before = best.missions();
        boolean hadCampaign = !best.newMissions().isEmpty();
        CampaignFlight.Result result = flight.fly(
                attempt.plan(),
                attempt.effort(),
                () -> policy.abandons(attempt.effort(), hadCampaign),
                this::offerPart);
        best.offer(result.missions());
        policy.learn(result.work(), startS);
        faults = result.faults().isEmpty() ? faults : result.faults();
        bestPlan = best.missions().equals(before) ? bestPlan : attempt.plan();
        return result;
    }

    /** Missions that came in while the last were validated go together, and so share the validators' cores. */
    private void offerPart(List<Mission> missions) {
        double startS = termination.elapsedS();
        if (startS >= nextOfferS) {
            best.offer(missions);
            nextOfferS = termination.elapsedS() + (termination.elapsedS() - startS) / 2;
        }
    }

    /**
     * Flies the plan, and then its repairs, while there is time.
     *
     * @return whether the last flight visited all that was planned
     */
    public boolean run(Attempt first, Repairer repairer) {
        Attempt attempt = first;
        for (int round = 0; ; round++) {
            CampaignFlight.Result flown = fly(attempt);
            // A repair leaves most missions as they are, and those are not flown again.
            boolean again = round < HEURISTICS.repair().mostRounds()
                    && (best.missions().isEmpty() || policy.hasTimeFor(flown.whole() ? 1 : 0));
            Optional<Attempt> next = again ? repairer.after(round, flown) : Optional.empty();
            if (next.isEmpty()) {
                return flown.whole();
            }
            attempt = next.get();
        }
    }

    /** Runs something that flies, and then forgets what it taught. */
    public void aside(Runnable flying) {
        List<Correction> known = corrections.all();
        flying.run();
        corrections.forget(known);
    }

    /** The most effort, up to this, for which there is time: up to a careful flight any, and beyond that time to spare. */
    public OptionalInt effortThatFits(int mostEffort) {
        return IntStream.iterate(mostEffort, effort -> effort > QUICK_EFFORT, effort -> effort - 1)
                .filter(effort -> effort > CAREFUL_EFFORT
                        ? policy.hasTimeToSpareFor(FlightPolicy.inQuickFlights(effort))
                        : policy.hasTimeFor(FlightPolicy.inQuickFlights(effort)))
                .findFirst();
    }
}
