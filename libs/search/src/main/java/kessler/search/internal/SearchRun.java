package kessler.search.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.flight.FlyAndRepair;
import kessler.search.internal.model.CostModel;
import kessler.search.internal.model.Figures;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.job.Checkpoint;
import kessler.search.job.JobObserver;
import kessler.search.job.Parameter;
import kessler.search.job.PlannedMission;
import kessler.search.job.SearchTask;
import kessler.search.job.Workers;

/** One run of a strategy: its options, its termination, its workers, and the best campaign that it has found. */
public final class SearchRun {

    /**
     * What the user chose.
     *
     * @param given the orders and dates of an earlier campaign, to start from
     * @param estimatesOnly whether nothing is to be flown
     */
    public record Options(
            long seed,
            Map<String, Double> parameters,
            List<Itinerary> given,
            Checkpoint saved,
            boolean estimatesOnly) {}

    private final SearchProblem problem;
    private final Options options;
    private final Termination termination;
    private final Workers workers;
    private final JobObserver observer;
    private final FlyAndRepair flights;
    private final Figures figures;

    private double bestEstimateMeur = Double.POSITIVE_INFINITY;
    private List<PlannedMission> bestEstimate = List.of();

    public SearchRun(
            SearchProblem problem, Options options, Termination termination, Workers workers, JobObserver observer) {
        this.problem = problem;
        this.options = options;
        this.termination = termination;
        this.workers = workers;
        this.observer = observer;
        figures = new Figures(observer::worked);
        flights = new FlyAndRepair(
                problem,
                termination,
                workers,
                observer,
                figures,
                options.saved().corrections(),
                options.estimatesOnly());
        termination.count(termination.isTimed() ? 0 : (long) options.saved().figure(Figures.STEPS));
        figure(Figures.STEPS, (double) termination.steps());
    }

    public SearchProblem problem() {
        return problem;
    }

    public Options options() {
        return options;
    }

    public Termination termination() {
        return termination;
    }

    public FlyAndRepair flights() {
        return flights;
    }

    public double parameter(Parameter parameter) {
        return parameter.in(options.parameters());
    }

    public boolean stopRequested() {
        return observer.stopRequested();
    }

    /** One step. Tasks that are unfinished when {@code abandon} comes true have no result. */
    public <R> List<Optional<R>> search(List<? extends SearchTask<R>> tasks, BooleanSupplier abandon) {
        termination.count(1);
        figure(Figures.STEPS, (double) termination.steps());
        return workers.search(tasks, abandon);
    }

    /** The estimated loss of a campaign with these new missions. */
    public double lossMeur(List<PlannedMission> missions) {
        CostModel costs = problem.costs();
        return spentMeur(missions)
                + costs.leftMeur(removedWith(missions))
                + missions.stream()
                        .mapToDouble(mission -> costs.lateMeur(mission.itinerary()))
                        .sum();
    }

    private double spentMeur(List<PlannedMission> missions) {
        return missions.stream().mapToDouble(PlannedMission::estimatedCostMeur).sum()
                + problem.costs().spentMeur(problem.rules().fixedMissions());
    }

    /** Tells the observer of this campaign, if its estimate is the best so far. */
    public void report(String phase, List<PlannedMission> missions) {
        double estimateMeur = lossMeur(missions);
        if (estimateMeur < bestEstimateMeur) {
            bestEstimateMeur = estimateMeur;
            bestEstimate = missions;
            flights.policy().expect(PlannedMission.itineraries(missions));
            long launches = missions.stream()
                            .filter(mission ->
                                    problem.assignmentOf(mission.itinerary()).isLaunched())
                            .count()
                    + problem.rules().fixedMissions().stream()
                            .filter(Mission::isLaunched)
                            .count();
            Set<Integer> removedIds = removedWith(missions);
            observer.estimated(
                    phase,
                    problem.costs().costMeur(spentMeur(missions), removedIds),
                    (int) launches,
                    removedIds.size());
        }
    }

    /** The new missions of the best campaign that was reported. */
    public List<PlannedMission> bestEstimate() {
        return bestEstimate;
    }

    /** What these new missions and the fixed ones remove. */
    public Set<Integer> removedWith(List<PlannedMission> missions) {
        Set<Integer> ids = SearchProblem.removedBy(problem.rules().fixedMissions());
        missions.forEach(mission -> ids.addAll(mission.itinerary().debrisIds()));
        return ids;
    }

    public void save(List<List<Itinerary>> campaigns, Map<String, Double> state) {
        Map<String, Double> saved = new HashMap<>(state);
        saved.put(Figures.STEPS, (double) termination.steps());
        observer.checkpoint(new Checkpoint(campaigns, flights.corrections(), saved));
    }

    /** Sets a number that the result reports. */
    public void figure(String name, double value) {
        figures.set(name, value);
    }

    public Map<String, Double> figures() {
        return figures.all();
    }
}
