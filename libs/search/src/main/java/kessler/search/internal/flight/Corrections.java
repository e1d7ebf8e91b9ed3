package kessler.search.internal.flight;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Visit;
import kessler.search.internal.model.Correction;
import kessler.search.internal.model.SearchProblem;
import kessler.transfers.LegEstimator;

/** Where flight has shown the estimates to be wrong, for the search to plan with. */
final class Corrections {
    private static final int MOST = 2000;

    private final SearchProblem problem;
    private final LegEstimator estimator;
    private final List<Correction> known = new ArrayList<>();

    Corrections(SearchProblem problem, List<Correction> saved) {
        known.addAll(saved);
        this.problem = problem;
        estimator = new LegEstimator(problem.rules());
    }

    List<Correction> all() {
        return List.copyOf(known);
    }

    /** Compares each flown leg with its estimate at the epochs at which it flew. */
    void learn(Mission mission) {
        List<Visit> visits = mission.itinerary().visits();
        List<Double> flownMps = mission.legDeltaVsMps();
        for (int leg = 0; leg < flownMps.size(); leg++) {
            Visit from = visits.get(leg);
            Visit to = visits.get(leg + 1);
            double estimateMps = estimator.estimateMps(
                    problem.catalogue().get(from.debrisId()),
                    problem.catalogue().get(to.debrisId()),
                    from.departureMjd2000(),
                    to.arrivalMjd2000());
            note(from, to, flownMps.get(leg) - estimateMps);
        }
    }

    void learnUnflyable(Itinerary itinerary, int leg) {
        if (leg + 1 < itinerary.visits().size()) {
            note(
                    itinerary.visits().get(leg),
                    itinerary.visits().get(leg + 1),
                    HEURISTICS.repair().unflyableMps());
        }
    }

    private void note(Visit from, Visit to, double extraMps) {
        known.removeIf(old -> old.fromId() == from.debrisId()
                && old.toId() == to.debrisId()
                && Math.abs(old.arrivalMjd2000() - to.arrivalMjd2000())
                        < problem.rules().maxLegDays() / 10);
        if (known.size() == MOST) {
            known.remove(0);
        }
        known.add(new Correction(from.debrisId(), to.debrisId(), to.arrivalMjd2000(), extraMps));
    }
}
