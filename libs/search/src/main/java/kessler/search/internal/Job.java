package kessler.search.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import kessler.orbits.Debris;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.Candidate;
import kessler.search.Checkpoint;
import kessler.search.LegCorrection;
import kessler.search.PlanObserver;
import kessler.search.PlanRequest;
import kessler.search.PlanResult;
import kessler.search.SearchResult;
import kessler.search.SearchTask;
import kessler.search.StrategyInfo;
import kessler.search.Workers;

/** One run of a strategy: its allowance, its workers, and the best campaign that it has flown. */
public final class Job {
    static final String STEPS = "steps";

    private final PlanRequest request;
    private final StrategyInfo strategy;
    private final Workers workers;
    private final PlanObserver observer;
    private final Problem problem;
    private final Allowance allowance;
    private final CampaignFlight flight;
    private final Map<String, Double> figures = new TreeMap<>();

    private List<Mission> best = List.of();
    private double bestMeur = Double.POSITIVE_INFINITY;
    private double bestEstimateMeur = Double.POSITIVE_INFINITY;
    private List<Candidate> bestEstimate = List.of();
    private double validationS;
    private boolean flies = true;

    public Job(PlanRequest request, StrategyInfo strategy, Workers workers, PlanObserver observer) {
        this.request = request;
        this.strategy = strategy;
        this.workers = workers;
        this.observer = observer;
        allowance = new Allowance(request);
        problem = new Problem(request.catalogue(), request.rules());
        flight = new CampaignFlight(problem, workers);
        request.checkpoint().ifPresent(saved -> flight.corrections().restore(saved.corrections()));
    }

    public PlanRequest request() {
        return request;
    }

    public Problem problem() {
        return problem;
    }

    public Allowance allowance() {
        return allowance;
    }

    /** The user's value of one of the strategy's parameters, or its default. */
    public double parameter(String name) {
        double fallback = strategy.parameters().stream()
                .filter(parameter -> parameter.name().equals(name))
                .findFirst()
                .orElseThrow()
                .defaultValue();
        return request.parameters().getOrDefault(name, fallback);
    }

    public boolean stopRequested() {
        return observer.stopRequested();
    }

    /** One step. Tasks that are unfinished when {@code abandon} comes true have no result. */
    public List<Optional<SearchResult>> search(List<SearchTask> tasks, BooleanSupplier abandon) {
        allowance.step();
        return workers.search(tasks, abandon);
    }

    /** What flight has taught so far, to be passed on in search tasks. */
    public List<LegCorrection> corrections() {
        return flight.corrections().all();
    }

    /** The estimated cost of a campaign with these new missions. */
    public double estimateMeur(List<Candidate> missions) {
        return missions.stream().mapToDouble(Candidate::estimatedCostMeur).sum()
                + problem.launchCostsMeur(problem.rules().fixedMissions())
                + problem.leftCostMeur(removedWith(missions));
    }

    /** Tells the observer of this campaign, if its estimate is the best so far. */
    public void report(String phase, List<Candidate> missions) {
        double estimateMeur = estimateMeur(missions);
        if (estimateMeur < bestEstimateMeur) {
            bestEstimateMeur = estimateMeur;
            bestEstimate = missions;
            int launches = missions.size() + problem.rules().fixedMissions().size();
            observer.estimated(
                    phase, estimateMeur, launches, removedWith(missions).size());
        }
    }

    /** The new missions of the best campaign that was reported. */
    public List<Candidate> bestEstimate() {
        return bestEstimate;
    }

    /** Makes this a job of estimates alone: {@link #fly} then does nothing, and finds no fault. */
    public void ground() {
        flies = false;
    }

    public boolean flies() {
        return flies;
    }

    /** What these new missions and the fixed ones remove. */
    public Set<Integer> removedWith(List<Candidate> missions) {
        Set<Integer> ids = Problem.removedBy(problem.rules().fixedMissions());
        missions.forEach(mission -> ids.addAll(mission.itinerary().debrisIds()));
        return ids;
    }

    /**
     * Flies these new missions, cuts back any that break a rule, and keeps the campaign if it is the best so far.
     * While there is no campaign at all, the flight goes on past the time limit.
     *
     * @param effort as in {@link kessler.transfers.FlightTask}
     */
    public CampaignFlight.Result fly(List<Itinerary> itineraries, int effort, BooleanSupplier abandon) {
        if (!flies) {
            return new CampaignFlight.Result(List.of(), true);
        }
        CampaignFlight.Result result = flight.fly(
                itineraries,
                effort,
                () -> !best.isEmpty() && (allowance.leftS() < validationS || abandon.getAsBoolean()));
        offer(result.missions());
        return result;
    }

    /** Keeps a campaign of these new missions and the fixed ones, if it is the best so far and is accepted. */
    public void offer(List<Mission> missions) {
        List<Mission> all = new ArrayList<>(problem.rules().fixedMissions());
        all.addAll(missions);
        all.sort(Comparator.comparingDouble(Mission::startMjd2000));
        Set<Integer> removed = Problem.removedBy(all);
        double costMeur = problem.launchCostsMeur(all) + problem.leftCostMeur(removed);
        if (!all.isEmpty()
                && costMeur < bestMeur
                && removed.containsAll(problem.rules().mustRemove())) {
            double startS = allowance.elapsedS();
            if (observer.flown(List.copyOf(all))) {
                best = all;
                bestMeur = costMeur;
            }
            validationS = Math.min(allowance.elapsedS() - startS, 0.05 * allowance.total());
        }
    }

    /** The new missions of the best campaign so far. */
    public List<Mission> best() {
        return best.stream()
                .filter(mission -> !problem.rules().fixedMissions().contains(mission))
                .toList();
    }

    /** How long the observer last took over a campaign; so much is kept back at the end. */
    public double validationS() {
        return validationS;
    }

    public void checkpoint(List<List<Itinerary>> campaigns, Map<String, Double> state) {
        Map<String, Double> saved = new HashMap<>(state);
        saved.put(STEPS, (double) allowance.steps());
        observer.checkpoint(new Checkpoint(campaigns, corrections(), saved));
    }

    /** Sets a number that the result reports. */
    public void figure(String name, double value) {
        figures.put(name, value);
    }

    public PlanResult result() {
        Set<Integer> removed = Problem.removedBy(best);
        figure(STEPS, (double) allowance.steps());
        List<Integer> left = problem.catalogue().debris().stream()
                .map(Debris::id)
                .filter(id -> !removed.contains(id))
                .collect(Collectors.toUnmodifiableList());
        return new PlanResult(
                List.copyOf(best),
                left,
                problem.launchCostsMeur(best) + problem.leftCostMeur(removed),
                new TreeMap<>(figures));
    }
}
