package kessler.search.internal.flight;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Debris;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Visit;
import kessler.scenario.Spending;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Vehicle;
import kessler.search.job.Correction;

/** Where flight has shown the estimates to be wrong, for the search to plan with. */
final class Corrections {
    private static final int MOST = 2000;

    private final SearchProblem problem;

    private final List<Correction> known = new ArrayList<>();

    Corrections(SearchProblem problem, List<Correction> saved) {
        known.addAll(saved);
        this.problem = problem;
    }

    void forget(List<Correction> butThese) {
        known.clear();
        known.addAll(butThese);
    }

    List<Correction> all() {
        return List.copyOf(known);
    }

    /** Compares each flown leg with its estimate at the epochs at which it flew. */
    void learn(Mission mission) {
        Itinerary plan = mission.itinerary();
        List<Visit> visits = plan.visits();
        List<Double> flownMps = Spending.of(mission).lines().stream()
                .skip(1)
                .map(Spending.Line::approachMps)
                .toList();
        boolean earth = problem.rules().isEarth();
        double restMps = earth ? unexplainedMps(mission, plan, flownMps) / flownMps.size() : 0;

        for (int leg = 0; leg < flownMps.size(); leg++) {
            Visit from = visits.get(leg);
            Visit to = visits.get(leg + 1);
            double departureMjd2000 =
                    earth ? from.arrivalMjd2000() + problem.rules().minStayDays() : from.departureMjd2000();
            double estimateMps = problem.transfers()
                    .between(debris(from), debris(to))
                    .estimateMps(departureMjd2000, to.arrivalMjd2000());
            note(from, to, flownMps.get(leg) + restMps - problem.guardedMps(estimateMps));
        }
    }

    /**
     * The Δv by which the flown legs fail to account for the propellant: errors in the launch, the end and the masses.
     * Only legs can be corrected, so they share it.
     */
    private double unexplainedMps(Mission mission, Itinerary plan, List<Double> flownMps) {
        Vehicle vehicle = problem.vehicleOf(plan);
        Visit first = plan.visits().get(0);
        Visit last = plan.visits().get(plan.visits().size() - 1);
        double mps = vehicle.profile()
                        .launch(debris(first), first.arrivalMjd2000())
                        .deltaVMps()
                + flownMps.stream().mapToDouble(Double::doubleValue).sum()
                + vehicle.profile().end(debris(last), last.arrivalMjd2000()).deltaVMps();
        double expectedKg = vehicle.propellantKg(plan.visits().size(), mps);
        double kgPerMps = vehicle.propellantKg(plan.visits().size(), mps + 1) - expectedKg;
        double restMps = (vehicle.propellantKg(mission) - expectedKg) / kgPerMps;
        return Double.isFinite(restMps) ? restMps : 0;
    }

    private Debris debris(Visit visit) {
        return problem.catalogue().get(visit.debrisId());
    }

    /** An electric servicer has Δv enough to pay the usual price for a leg that will not fly, so its price is a tank. */
    void learnUnflyable(Itinerary itinerary, int leg) {
        if (leg + 1 < itinerary.visits().size()) {
            double tankMps = problem.rules().isElectric()
                    ? problem.vehicleOf(itinerary).profile().mostDeltaVMps()
                    : 0;
            note(
                    itinerary.visits().get(leg),
                    itinerary.visits().get(leg + 1),
                    Math.max(HEURISTICS.repair().unflyableMps(), tankMps));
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
