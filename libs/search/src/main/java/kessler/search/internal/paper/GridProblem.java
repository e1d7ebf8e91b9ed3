package kessler.search.internal.paper;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.orbits.Rules;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Ends;
import kessler.search.internal.timing.EpochRange;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.Route;
import kessler.search.internal.timing.Weighing;
import kessler.search.job.PlannedMission;
import kessler.transfers.model.LegEstimate;

/** A problem as these strategies see it: a grid of epochs, a worth for each target, and a tank with a reserve. */
final class GridProblem {

    /** So that one target that must go outweighs the launches of any usual campaign. */
    private static final double MUST_IN_LAUNCHES = 1000;

    /** The official costs make a launch for one object exactly as dear as leaving it. */
    private static final double TIE_MEUR = 1e-5;

    final SearchProblem problem;
    final Rules rules;
    final Grid grid;
    final Assignment launcher;
    final Ends ends;

    private final double reserve;
    private final double[] worthsMeur;
    private final double typicalMeur;

    /** Only the thread that made this may weigh missions. */
    private final Weighing weighing;

    GridProblem(SearchProblem problem, double reserve) {
        this.problem = problem;
        this.reserve = reserve;
        rules = problem.rules();
        grid = Grid.of(rules);
        launcher = problem.launcher();
        Legs legs = Legs.of(problem, List.of());
        ends = legs.ends(launcher);
        weighing = new Weighing(legs, launcher);
        worthsMeur = problem.worthsMeur();
        typicalMeur =
                Arrays.stream(worthsMeur).filter(worth -> worth > 0).average().orElse(1);
        double mustMeur = MUST_IN_LAUNCHES * Math.max(typicalMeur, launcher.costMeur(1, 0));
        for (int target = 0; target < worthsMeur.length; target++) {
            worthsMeur[target] += mustGo(target) ? mustMeur : 0;
        }
    }

    /** One for each of the problem's free windows. */
    List<EpochRange> ranges() {
        return problem.windows().stream()
                .map(window -> EpochRange.of(window, grid))
                .toList();
    }

    int id(int target) {
        return problem.targets().get(target).id();
    }

    boolean mustGo(int target) {
        return problem.mustGo(id(target));
    }

    /** What it costs to leave this target; very much if it must go. */
    double worthMeur(int target) {
        return worthsMeur[target];
    }

    double typicalMeur() {
        return typicalMeur;
    }

    double costMeur(GridMission mission) {
        return costMeur(mission, mission.mps());
    }

    private double costMeur(GridMission mission, double mps) {
        return problem.isPricedByCount()
                ? launcher.costMeur(mission.size(), mps)
                : weighing.of(mission.stops(), mission.epochs(), mps).costMeur(0);
    }

    /**
     * Roughly the Δv by which a mission's own kits and dates take it over its vehicle's limits, or 0. Where stops are alike,
     * {@link #limitsMps} says all.
     */
    double overloadMps(GridMission mission) {
        if (problem.isPricedByCount()) {
            return 0;
        }
        double days = (mission.last() - mission.first()) * grid.stepDays() + grid.stayDays();
        double strain = Math.max(
                weighing.of(mission.stops(), mission.epochs(), mission.mps() / (1 - reserve))
                        .strain(0, 0),
                days / launcher.vehicle().lifeDays() - 1);
        return Math.max(0, Math.min(1, strain)) * launcher.profile().mostDeltaVMps();
    }

    /** What the budget sets aside for this mission: its cost if it uses up the reserve. */
    double outlayMeur(GridMission mission) {
        return costMeur(mission, mission.mps() / (1 - reserve));
    }

    /** By how much the campaign is cheaper with this mission than without. */
    double gainMeur(GridMission mission) {
        return mission.stops().stream().mapToDouble(this::worthMeur).sum()
                - costMeur(mission)
                - (problem.costs().worthFalls() ? problem.costs().lateMeur(itinerary(mission)) : 0);
    }

    boolean isWorthLaunching(GridMission mission) {
        return gainMeur(mission) > -TIE_MEUR;
    }

    /** By the number of stops, the most Δv that the tank and this outlay allow; negative where there is none. */
    double[] limitsMps(double mostMeur) {
        double[] limitsMps = new double[Route.MAX_STOPS + 1];
        if (!problem.isPricedByCount()) {
            Arrays.setAll(
                    limitsMps,
                    stops -> stops <= launcher.mostVisits() ? launcher.profile().mostDeltaVMps() : -1);
            return limitsMps;
        }
        for (int stops = 1; stops < limitsMps.length; stops++) {
            double low = 0;
            double high = launcher.profile().mostDeltaVMps();
            for (int halving = 0; halving < 16; halving++) {
                double middle = (low + high) / 2;
                if (launcher.canFly(stops, middle) && launcher.costMeur(stops, middle) <= mostMeur) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            limitsMps[stops] =
                    launcher.canFly(stops, 0) && launcher.costMeur(stops, 0) <= mostMeur ? low * (1 - reserve) : -1;
        }
        return limitsMps;
    }

    /** These stops at these epochs, with this Δv in all. */
    GridMission mission(List<Integer> stops, List<Integer> epochs, double mps) {
        int last = stops.size() - 1;
        return new GridMission(
                stops,
                epochs,
                mps,
                new EpochRange(
                        epochs.get(0) - ends.leadSteps(stops.get(0), epochs.get(0)),
                        epochs.get(last) + ends.tailSteps(stops.get(last), epochs.get(last))));
    }

    /** The same, where only the Δv of the legs is known. */
    GridMission withEnds(List<Integer> stops, List<Integer> epochs, double legsMps) {
        int last = stops.size() - 1;
        return mission(
                stops,
                epochs,
                legsMps + ends.launchMps(stops.get(0), epochs.get(0)) + ends.endMps(stops.get(last), epochs.get(last)));
    }

    GridMission alone(int target, int epoch) {
        return withEnds(List.of(target), List.of(epoch), 0);
    }

    /** With one more leg at its end. */
    GridMission then(GridMission mission, int target, int epoch, double legMps) {
        return mission(
                GridMission.with(mission.stops(), mission.size(), target),
                GridMission.with(mission.epochs(), mission.size(), epoch),
                mission.mps()
                        - ends.endMps(mission.lastStop(), mission.lastArrival())
                        + legMps
                        + ends.endMps(target, epoch));
    }

    /** Less one of several stops. The other epochs and the Δv are as before, until it is timed or estimated again. */
    GridMission without(GridMission mission, int position) {
        return mission(
                GridMission.less(mission.stops(), position),
                GridMission.less(mission.epochs(), position),
                mission.mps());
    }

    /** The same mission with the Δv of its legs at its epochs, whatever it carries as its own. */
    GridMission estimated(GridMission mission) {
        List<Integer> stops = mission.stops();
        List<Integer> epochs = mission.epochs();
        double legsMps = IntStream.range(1, mission.size())
                .mapToDouble(leg -> between(stops.get(leg - 1), stops.get(leg))
                        .estimateMps(
                                grid.mjd2000(epochs.get(leg - 1)) + grid.stayDays(), grid.mjd2000(epochs.get(leg))))
                .map(problem::guardedMps)
                .sum();
        return withEnds(stops, epochs, legsMps);
    }

    LegEstimate between(int from, int to) {
        return problem.transfers()
                .between(problem.targets().get(from), problem.targets().get(to));
    }

    Itinerary itinerary(GridMission mission) {
        return new Itinerary(IntStream.range(0, mission.size())
                .mapToObj(position -> grid.visit(
                        problem.targets().get(mission.stops().get(position)),
                        mission.epochs().get(position)))
                .toList());
    }

    List<Itinerary> itineraries(List<GridMission> campaign) {
        return campaign.stream().map(this::itinerary).toList();
    }

    List<PlannedMission> planned(List<GridMission> missions) {
        return missions.stream()
                .map(mission -> new PlannedMission(itinerary(mission), mission.mps(), costMeur(mission), true))
                .toList();
    }

    List<GridMission> missions(List<PlannedMission> candidates) {
        return candidates.stream()
                .map(candidate -> mission(candidate.itinerary(), candidate.estimatedDeltaVMps()))
                .toList();
    }

    GridMission mission(Itinerary itinerary, double mps) {
        return mission(
                itinerary.debrisIds().stream().map(problem::indexOf).toList(),
                itinerary.visits().stream()
                        .map(visit -> (int) Math.round(grid.epochOf(visit.arrivalMjd2000())))
                        .toList(),
                mps);
    }
}
