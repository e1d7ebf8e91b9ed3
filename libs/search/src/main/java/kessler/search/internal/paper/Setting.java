package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.search.Candidate;
import kessler.search.internal.Problem;
import kessler.search.internal.Vehicle;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Route;
import kessler.transfers.LegEstimator;

/** A problem as these strategies see it: a grid of epochs, a worth for each target, and a tank with a reserve. */
final class Setting {
    /** Stands for no limit on cost where a task must carry a finite number. */
    static final double NO_LIMIT_MEUR = 1e15;

    static final double FINENESS = 1;

    /** So that one target that must go outweighs the launches of any usual campaign. */
    private static final double MUST_IN_LAUNCHES = 1000;

    /** The official costs make a launch for one object exactly as dear as leaving it. */
    private static final double TIE_MEUR = 1e-5;

    /** Two burns alone cannot reach a distant drift orbit as cheaply as the estimator thinks. */
    private static final double DEAR_ABOVE_MPS = 600;

    private static final double DEAR_MARKUP = 0.7;

    final Problem problem;
    final Rules rules;
    final Grid grid;

    private final double reserve;
    private final double[] worthsMeur;
    private final double typicalMeur;

    Setting(Problem problem, double reserve) {
        this.problem = problem;
        this.reserve = reserve;
        rules = problem.rules();
        grid = Grid.of(rules, FINENESS);
        worthsMeur = problem.targets().stream()
                .mapToDouble(target -> rules.valueMeur(target.id()))
                .toArray();
        typicalMeur =
                Arrays.stream(worthsMeur).filter(worth -> worth > 0).average().orElse(1);
        double mustMeur = MUST_IN_LAUNCHES * Math.max(typicalMeur, Vehicle.costMeur(rules, 1, 0));
        for (int target = 0; target < worthsMeur.length; target++) {
            worthsMeur[target] += mustGo(target) ? mustMeur : 0;
        }
    }

    static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the search was interrupted");
        }
    }

    /** One for each of the problem's tracks. */
    List<Stretch> stretches() {
        return problem.tracks().stream().map(track -> Stretch.of(track, grid)).toList();
    }

    int id(int target) {
        return problem.targets().get(target).id();
    }

    boolean mustGo(int target) {
        return rules.mustRemove().contains(id(target));
    }

    /** What it costs to leave this target; very much if it must go. */
    double worthMeur(int target) {
        return worthsMeur[target];
    }

    double typicalMeur() {
        return typicalMeur;
    }

    /** What to plan with for a leg of this estimate. Thin clouds call for dearer legs than the estimator is fitted to. */
    double guardedMps(double estimateMps) {
        return estimateMps + (rules.maxDsmPerLeg() == 0 ? DEAR_MARKUP * Math.max(0, estimateMps - DEAR_ABOVE_MPS) : 0);
    }

    double costMeur(Sortie sortie) {
        return Vehicle.costMeur(rules, sortie.size(), sortie.mps());
    }

    /** What the budget sets aside for this mission: its cost if it uses up the reserve. */
    double outlayMeur(Sortie sortie) {
        return Vehicle.costMeur(rules, sortie.size(), sortie.mps() / (1 - reserve));
    }

    /** By how much the campaign is cheaper with this mission than without. */
    double gainMeur(Sortie sortie) {
        return sortie.stops().stream().mapToDouble(this::worthMeur).sum() - costMeur(sortie);
    }

    boolean isWorthLaunching(Sortie sortie) {
        return gainMeur(sortie) > -TIE_MEUR;
    }

    /** By the number of stops, the most Δv that the tank and this outlay allow; negative where there is none. */
    double[] limitsMps(double mostMeur) {
        double[] limitsMps = new double[Route.MAX_STOPS + 1];
        for (int stops = 1; stops < limitsMps.length; stops++) {
            double low = 0;
            double high = Vehicle.mostDeltaVMps(rules);
            for (int halving = 0; halving < 16; halving++) {
                double middle = (low + high) / 2;
                if (Vehicle.canFly(rules, stops, middle) && Vehicle.costMeur(rules, stops, middle) <= mostMeur) {
                    low = middle;
                } else {
                    high = middle;
                }
            }
            limitsMps[stops] = Vehicle.costMeur(rules, stops, 0) <= mostMeur ? low * (1 - reserve) : -1;
        }
        return limitsMps;
    }

    /** The Δv of the mission's legs at its epochs, whatever it carries as its own. */
    private double estimateMps(Sortie sortie) {
        LegEstimator estimator = new LegEstimator(rules);
        return IntStream.range(1, sortie.size())
                .mapToDouble(leg -> estimator.estimateMps(
                        problem.targets().get(sortie.stops().get(leg - 1)),
                        problem.targets().get(sortie.stops().get(leg)),
                        grid.mjd2000(sortie.epochs().get(leg - 1)) + grid.stayDays(),
                        grid.mjd2000(sortie.epochs().get(leg))))
                .map(this::guardedMps)
                .sum();
    }

    /** The same mission with the Δv of its legs. */
    Sortie estimated(Sortie sortie) {
        return new Sortie(sortie.stops(), sortie.epochs(), estimateMps(sortie));
    }

    Itinerary itinerary(Sortie sortie) {
        List<Visit> visits = new ArrayList<>();
        for (int position = 0; position < sortie.size(); position++) {
            double arrivalMjd2000 = grid.mjd2000(sortie.epochs().get(position));
            visits.add(new Visit(id(sortie.stops().get(position)), arrivalMjd2000, arrivalMjd2000 + grid.stayDays()));
        }
        return new Itinerary(visits);
    }

    List<Itinerary> itineraries(List<Sortie> campaign) {
        return campaign.stream().map(this::itinerary).toList();
    }

    List<Candidate> candidates(List<Sortie> sorties) {
        return sorties.stream()
                .map(sortie -> new Candidate(itinerary(sortie), sortie.mps(), costMeur(sortie)))
                .toList();
    }

    List<Sortie> sorties(List<Candidate> candidates) {
        return candidates.stream()
                .map(candidate -> sortie(candidate.itinerary(), candidate.estimatedDeltaVMps()))
                .toList();
    }

    Sortie sortie(Itinerary itinerary, double mps) {
        return new Sortie(
                itinerary.debrisIds().stream().map(problem::indexOf).toList(),
                itinerary.visits().stream()
                        .map(visit -> (int) Math.round(grid.epochOf(visit.arrivalMjd2000())))
                        .toList(),
                mps);
    }
}
