package kessler.search.internal.paper;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import kessler.orbits.Itinerary;
import kessler.search.internal.SearchRun;
import kessler.search.internal.flight.CampaignFlight;
import kessler.search.internal.flight.FlyAndRepair;
import kessler.search.internal.flight.FlyAndRepair.Attempt;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.job.Checkpoint;

/** A run's best campaign by estimate, and its way to a flown one. It also knows when the search must give way. */
final class Incumbent {
    private static final String ATTEMPTS = "attempts";
    private static final String EXTRA_RESERVE = "extraReserve";

    /** The time of so many quick flights is needed for a careful one. */
    private static final double FLIGHTS = 4;

    private final SearchRun run;
    private final FlyAndRepair flights;
    private final GridProblem onGrid;
    private final Termination termination;

    private List<GridMission> best = List.of();
    private boolean flown = true;
    private long attempts;
    private double extraReserve;

    /** What an estimate must beat: the best estimate or, once that is flown, the best flown campaign. */
    private Merit bar = new Merit(0, 0);

    /** The best campaign as it is being flown and repaired. */
    private List<GridMission> plan = List.of();

    /** Goes on from the run's checkpoint, if it has one. */
    Incumbent(SearchRun run, GridProblem onGrid) {
        this.run = run;
        this.onGrid = onGrid;
        termination = run.termination();
        flights = run.flights();
        Checkpoint saved = run.options().saved();
        attempts = (long) saved.figure(ATTEMPTS);
        extraReserve = saved.figure(EXTRA_RESERVE);
        for (List<Itinerary> campaign : saved.campaigns()) {
            offer(
                    "resumed",
                    campaign.stream()
                            .map(itinerary -> onGrid.estimated(onGrid.mission(itinerary, 0)))
                            .toList());
        }
    }

    private static List<Integer> stops(List<GridMission> campaign) {
        return campaign.stream().flatMap(mission -> mission.stops().stream()).toList();
    }

    boolean isEmpty() {
        return best.isEmpty();
    }

    Merit merit() {
        return bar;
    }

    /** These parameters, with the reserve that flight has shown to be needed. */
    Tuning wary(Tuning tuning) {
        return tuning.withMoreReserve(extraReserve);
    }

    /** Keeps the campaign if it promises more than the best so far. */
    void offer(String phase, List<GridMission> campaign) {
        Merit merit = Merit.of(onGrid, campaign);
        if (!merit.beats(bar)) {
            return;
        }
        bar = merit;
        best = campaign;
        flown = false;
        Set<Integer> ids = SearchProblem.removedBy(onGrid.rules.fixedMissions());
        stops(campaign).forEach(target -> ids.add(onGrid.id(target)));
        if (ids.containsAll(onGrid.rules.mustRemove())) {
            run.report(phase, onGrid.planned(campaign));
        }
    }

    /** The attempts made so far: restarts, or rounds. A step limit counts these. */
    long attempts() {
        return attempts;
    }

    /** How many more attempts the step limit and the strategy's own limit allow. */
    long attemptsLeft(double most) {
        return (long) Math.min(most, termination.isTimed() ? most : termination.total()) - attempts;
    }

    void count(long more) {
        attempts += more;
        run.figure(ATTEMPTS, (double) attempts);
        run.save(List.of(onGrid.itineraries(best)), Map.of(ATTEMPTS, (double) attempts, EXTRA_RESERVE, extraReserve));
    }

    /** The time for search, with that for flight set aside. Infinite under a step limit. */
    double searchS() {
        return termination.leftS() - flights.policy().reserveS();
    }

    boolean isOver() {
        return run.stopRequested() || searchS() <= 0;
    }

    /** Whether there is only just time to fly. */
    boolean mustHurry() {
        return termination.leftS() < flights.policy().leastReserveS();
    }

    /** Flies the best campaign, if it has not been flown. What flight cuts off is placed anew and flown again. */
    void fly() {
        if (flown || run.options().estimatesOnly()) {
            return;
        }
        flown = true;
        Repair timed = new Repair(onGrid, List.of(), best);
        timed.retime();
        plan = timed.campaign();
        boolean whole = flights.run(new Attempt(onGrid.itineraries(plan), FlyAndRepair.QUICK_EFFORT), this::repair);
        if (!whole
                || plan.size() > best.size()
                || stops(plan).size() < stops(best).size()) {
            extraReserve += HEURISTICS.repair().paperReserve();
        }
        bar = Merit.flown(onGrid, flights.best().newMissions());
    }

    /** Flies the best campaign and, where mass costs money, flies it once more with care. */
    void finish() {
        fly();
        if (run.problem().costs().launchMeur(1, 0, 0) > run.problem().costs().emptyLaunchMeur()) {
            flights.effortThatFits(FlyAndRepair.CAREFUL_EFFORT)
                    .ifPresent(effort -> flights.fly(new Attempt(flights.bestPlan(), effort)));
        }
    }

    /** More care comes first, because it may save the plan as it is. */
    private Optional<Attempt> repair(int round, CampaignFlight.Result result) {
        if (result.whole()) {
            return Optional.empty();
        }
        if (round == 0 && flights.policy().hasTimeFor(FLIGHTS)) {
            return Optional.of(new Attempt(onGrid.itineraries(plan), FlyAndRepair.CAREFUL_EFFORT));
        }
        List<GridMission> before = plan;
        plan = mended(SearchProblem.removedBy(result.missions()));
        return plan.equals(before)
                ? Optional.empty()
                : Optional.of(new Attempt(onGrid.itineraries(plan), FlyAndRepair.QUICK_EFFORT));
    }

    private List<GridMission> mended(Set<Integer> keptIds) {
        List<GridMission> kept = new ArrayList<>();
        List<Integer> dropped = new ArrayList<>();
        for (GridMission mission : plan) {
            Optional<GridMission> rest = Optional.of(mission);
            for (int position = mission.size() - 1; position >= 0; position--) {
                int lost = position;
                if (!keptIds.contains(onGrid.id(mission.stops().get(lost)))) {
                    dropped.add(mission.stops().get(lost));
                    rest = rest.filter(longer -> longer.size() > 1).map(longer -> onGrid.without(longer, lost));
                }
            }
            rest.map(onGrid::estimated).ifPresent(kept::add);
        }
        Repair repair = new Repair(onGrid, run.flights().corrections(), kept);
        repair.place(dropped, this::mustHurry);
        return repair.campaign();
    }
}
