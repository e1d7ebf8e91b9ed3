package kessler.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kessler.orbits.Debris;
import kessler.orbits.InputException;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.search.internal.SearchRun;
import kessler.search.internal.Strategy;
import kessler.search.internal.anneal.AnnealTask;
import kessler.search.internal.flight.CampaignFlight;
import kessler.search.internal.flight.FlyAndRepair;
import kessler.search.internal.model.CostModel;
import kessler.search.internal.model.FlownMissions;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.internal.timing.LegTable;
import kessler.search.job.Checkpoint;
import kessler.search.job.PlannedMission;
import kessler.search.job.Workers;

/** The way in to planning. */
public final class CampaignPlanner {
    /** What any run holds beside its table: its population, its flown missions and their messages. */
    private static final long RUN_BYTES = 20L << 20;

    private CampaignPlanner() {}

    public static List<StrategyInfo> strategies() {
        return Strategies.ALL.stream().map(CampaignPlanner::info).toList();
    }

    /** Refuses, quickly and with an {@link kessler.orbits.InputException}, a request that cannot be planned. */
    public static void check(PlanRequest request) {
        checked(request);
    }

    /**
     * About the heap that a plan needs, in a process that also runs its search tasks. It is as quick as {@link #check}.
     * The tables of all plans share half of the heap, so a plan that gets less is slower, but gives the same results.
     */
    public static long memoryBytes(PlanRequest request) {
        SearchProblem problem = new SearchProblem(request.catalogue(), request.rules());
        return RUN_BYTES
                + LegTable.neededBytes(problem)
                + Strategies.named(request.strategy()).memoryBytes(problem, request.parameters());
    }

    /**
     * Searches, flies and repairs until the request's limit, on the calling thread.
     *
     * @throws InputException as {@link #check} does, and if flight shows that one of the rules' sequences cannot be flown
     */
    public static PlanResult plan(PlanRequest request, Workers workers, PlanObserver observer) {
        SearchRun run = run(request, workers, observer, false);
        List<Mission> missions = run.flights().best().missions();
        Optional<CampaignFlight.Fault> chosen = run.flights().faults().stream()
                .filter(CampaignFlight.Fault::chosen)
                .findFirst();
        if (missions.isEmpty() && chosen.isPresent() && !observer.stopRequested()) {
            throw new InputException(chosen.get().reason());
        }
        Set<Integer> removed = SearchProblem.removedBy(missions);
        removed.addAll(request.rules().get(RuleKey.ALREADY_REMOVED));
        List<Integer> leftIds = request.catalogue().debris().stream()
                .map(Debris::id)
                .filter(id -> !removed.contains(id))
                .toList();
        CostModel costs = run.problem().costs();
        return new PlanResult(
                missions,
                leftIds,
                costs.costMeur(costs.spentMeur(missions), removed),
                run.figures(),
                missions.isEmpty() ? Optional.of(NoCampaign.why(run)) : Optional.empty());
    }

    /**
     * Searches as {@link #plan} does, but flies nothing. The result is an estimate, which flight may not bear out.
     *
     * @return the new missions of the best campaign, in order of launch
     */
    public static List<PlannedMission> estimate(PlanRequest request, Workers workers, PlanObserver observer) {
        return run(request, workers, observer, true).bestEstimate().stream()
                .sorted(Comparator.comparingDouble(
                        mission -> mission.itinerary().startMjd2000()))
                .toList();
    }

    private static SearchRun run(PlanRequest request, Workers workers, PlanObserver observer, boolean estimatesOnly) {
        Termination termination = new Termination(request.timeLimit(), request.stepLimit(), request.clockNs());
        SearchProblem problem = checked(request);
        Checkpoint saved = request.checkpoint().orElse(Checkpoint.NOTHING);
        List<Itinerary> given = FlownMissions.plans(problem, request.startFrom());
        SearchRun run = new SearchRun(
                problem,
                new SearchRun.Options(request.seed(), request.parameters(), given, saved, estimatesOnly),
                termination,
                workers,
                observer);
        if (!estimatesOnly && !run.flights().best().offerGiven(request.startFrom()) && !given.isEmpty()) {
            FlyAndRepair flights = run.flights();
            flights.aside(() -> flights.fly(flights.rough(AnnealTask.retimed(problem, given))));
        }
        if (problem.isOpen()) {
            Strategies.named(request.strategy()).plan(run);
        }
        return run;
    }

    private static SearchProblem checked(PlanRequest request) {
        Strategy strategy = Strategies.named(request.strategy());
        SearchProblem problem = new SearchProblem(request.catalogue(), request.rules());
        RequestCheck.check(request, problem, strategy);
        return problem;
    }

    private static StrategyInfo info(Strategy strategy) {
        return new StrategyInfo(strategy.name(), strategy.summary(), strategy.parameters());
    }
}
