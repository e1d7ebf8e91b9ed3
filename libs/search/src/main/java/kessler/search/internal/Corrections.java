package kessler.search.internal;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Visit;
import kessler.search.LegCorrection;
import kessler.transfers.LegEstimator;

/** Where flight has shown the estimates to be wrong, for the search to plan with. */
final class Corrections {
    private static final int MOST = 2000;
    private static final double UNFLYABLE_MPS = 3000;

    private final Problem problem;
    private final LegEstimator estimator;
    private final List<LegCorrection> known = new ArrayList<>();

    Corrections(Problem problem) {
        this.problem = problem;
        estimator = new LegEstimator(problem.rules());
    }

    List<LegCorrection> all() {
        return List.copyOf(known);
    }

    void restore(List<LegCorrection> saved) {
        known.addAll(saved);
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
            note(itinerary.visits().get(leg), itinerary.visits().get(leg + 1), UNFLYABLE_MPS);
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
        known.add(new LegCorrection(from.debrisId(), to.debrisId(), to.arrivalMjd2000(), extraMps));
    }
}
