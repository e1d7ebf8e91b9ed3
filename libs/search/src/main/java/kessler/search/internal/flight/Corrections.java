package kessler.search.internal.flight;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import kessler.orbits.Debris;
import kessler.orbits.Itinerary;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Visit;
import kessler.scenario.MassBudget;
import kessler.scenario.Spending;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.Correction;
import kessler.transfers.FlightOutcome;
import kessler.transfers.model.MissionPart;
import kessler.transfers.model.MissionProfile;
import kessler.transfers.model.MissionProfile.Passage;
import kessler.transfers.model.TransferModel;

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

    /** Compares each part of a flown mission with its estimate, at the epochs at which it flew. */
    void learn(Mission mission) {
        List<Visit> visits = mission.itinerary().visits();
        Spending flown = Spending.of(mission);
        TransferModel transfers = problem.transfers();
        for (int stop = 1; stop < visits.size(); stop++) {
            Visit from = visits.get(stop - 1);
            Visit to = visits.get(stop);
            double estimateMps = transfers
                    .between(debris(from), debris(to))
                    .estimateMps(transfers.departureMjd2000(from), to.arrivalMjd2000());
            note(new Correction(
                    from.debrisId(),
                    to.debrisId(),
                    to.arrivalMjd2000(),
                    flown.lines().get(stop).approachMps() - problem.guardedMps(estimateMps)));
        }
        MissionProfile profile = problem.assignmentOf(mission.itinerary()).profile();
        Visit first = visits.get(0);
        Visit last = visits.get(visits.size() - 1);
        Passage launch = profile.launch(debris(first), first.arrivalMjd2000());
        Passage end = profile.end(debris(last), last.arrivalMjd2000());
        if (!launch.equals(Passage.NONE) || !end.equals(Passage.NONE)) {
            note(new Correction(
                    Correction.START,
                    first.debrisId(),
                    first.arrivalMjd2000(),
                    flown.lines().get(0).approachMps() - launch.deltaVMps()));
            note(new Correction(
                    last.debrisId(),
                    Correction.END,
                    last.arrivalMjd2000(),
                    flown.disposalMps() - end.deltaVMps() + unexplainedMps(mission, profile, flown)));
        }
    }

    /** What the flown Δv fails to explain of the mass, such as errors in the stops and the flight's own reserve, as Δv at the end. */
    private double unexplainedMps(Mission mission, MissionProfile profile, Spending flown) {
        List<Visit> visits = mission.itinerary().visits();
        Visit last = visits.get(visits.size() - 1);
        List<Spending.Line> lines = IntStream.range(0, visits.size())
                .mapToObj(stop -> new Spending.Line(
                        flown.lines().get(stop).approachMps(),
                        profile.stop(debris(visits.get(stop)), visits.get(stop).arrivalMjd2000())))
                .toList();
        double approachesMps =
                lines.stream().mapToDouble(Spending.Line::approachMps).sum();
        Kit ownKit = profile.ownKit(debris(last), last.arrivalMjd2000());
        DoubleFunction<MassBudget> expected = endMps -> problem.isPricedByCount()
                ? profile.usualLoad(visits.size(), approachesMps + endMps)
                : profile.vehicle().needs(new Spending(lines, endMps, ownKit));
        MassBudget needed = profile.vehicle().needs(mission);
        MassBudget guess = expected.apply(flown.disposalMps());
        double kgPerMps = expected.apply(flown.disposalMps() + 1).startKg() - guess.startKg();
        return Math.max(needed.startKg() - guess.startKg(), needed.propellantKg() - guess.propellantKg()) / kgPerMps;
    }

    private Debris debris(Visit visit) {
        return problem.catalogue().get(visit.debrisId());
    }

    /**
     * Prices out the part that would not fly. A mission that fails as a whole is charged at its end. Another date often
     * mends a leg, but a launch, a stop or a disposal that fails twice is given up.
     */
    void learnUnflyable(Itinerary plan, FlightOutcome.Unflyable failure) {
        List<Visit> visits = plan.visits();
        int index = Math.min(failure.visit(), visits.size() - 1);
        boolean atEnd = failure.part() == MissionPart.DISPOSAL || failure.part() == MissionPart.WHOLE;
        Visit visit = visits.get(atEnd ? visits.size() - 1 : index);
        int fromId = switch (failure.part()) {
            case APPROACH ->
                index == 0 ? Correction.START : visits.get(index - 1).debrisId();
            case STOP -> Correction.ANYWHERE;
            case DISPOSAL, WHOLE -> visit.debrisId();
        };
        int toId = atEnd ? Correction.END : visit.debrisId();
        double priceMps = Math.max(
                HEURISTICS.repair().unflyableMps(), problem.launcher().profile().mostDeltaVMps());
        boolean again = (fromId < 0 || toId < 0)
                && failure.part() != MissionPart.WHOLE
                && known.stream()
                        .anyMatch(old -> old.fromId() == fromId
                                && old.toId() == toId
                                && old.extraMps() >= priceMps
                                && (old.everyDate() || !isNear(old, visit.arrivalMjd2000())));
        note(new Correction(fromId, toId, visit.arrivalMjd2000(), priceMps, again));
    }

    private boolean isNear(Correction correction, double arrivalMjd2000) {
        return Math.abs(correction.arrivalMjd2000() - arrivalMjd2000)
                < problem.rules().maxLegDays() / 10;
    }

    private void note(Correction correction) {
        if (!Double.isFinite(correction.extraMps())) {
            return;
        }
        known.removeIf(old -> old.fromId() == correction.fromId()
                && old.toId() == correction.toId()
                && isNear(old, correction.arrivalMjd2000()));
        if (known.size() == MOST) {
            known.remove(0);
        }
        known.add(correction);
    }
}
