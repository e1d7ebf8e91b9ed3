package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.search.internal.SearchRun;
import kessler.search.internal.flight.CampaignFlight;
import kessler.search.internal.flight.FlyAndRepair;
import kessler.search.internal.flight.FlyAndRepair.Attempt;
import kessler.search.internal.model.Termination;
import kessler.search.internal.timing.Legs;

/**
 * Turns the search's best into the run's result: flies it, searches again with the flown costs, and spends what time is
 * left on a careful flight. A mission that came out too heavy, or would not fly, is planned anew with more in reserve.
 */
final class Finish {
    private static final int POLISHERS = 2;

    /** For each object, at most. */
    private static final long POLISH_MOVES = 150;

    /** Of the rounds of repair, so many may go to a plan that flew whole, for its corrected costs. */
    private static final int ROUNDS_IF_WHOLE = 2;

    /** The first temperatures of a polish: of a search that was stopped hot, of a plan that flight cut, and so on. */
    private static final double STOPPED = 2;

    private static final double CUT = 1.5;
    private static final double ANNEALED = 0.6;
    private static final double WHOLE = 0.4;
    private static final double POLISHED = 0.03;

    /** A flight during the search waits for a gain of this share, and for so many times its own length. */
    private static final double WORTH_FLYING = 0.015;

    private static final double FLIGHTS_APART = 3;
    private static final double STEPS_APART = 50;

    /** After a gain of this share, it waits for its own length only. */
    private static final double FAR_BEHIND = 0.05;

    /** Runners-up are flown while so many quick flights' time is left over for the careful one. */
    private static final double CAREFUL_FLIGHTS = 14;

    private static final int MOST_FINALISTS = 8;
    private static final double MOST_RESERVED_FLIGHTS = 200;
    private static final int CONVERGED_EFFORT = 5;
    private static final double ANNEAL_RESERVE = HEURISTICS.repair().annealReserve();

    private final SearchRun run;
    private final Termination termination;
    private final FlyAndRepair flights;
    private final Generations generations;

    private List<Itinerary> plan = List.of();
    private double reserve;
    private boolean converged;
    private int cutFlights;
    private double flownEstimateMeur = Double.POSITIVE_INFINITY;
    private double usedAtLastFlight;
    private double lastFlightS;

    Finish(SearchRun run, Generations generations) {
        this.run = run;
        this.generations = generations;
        termination = run.termination();
        flights = run.flights();
    }

    /** The time that the finish wants: that of at least 3 flights. Its steps are not counted against a step limit. */
    double reserveS() {
        if (!termination.isTimed()) {
            return 0;
        }
        double shareS = HEURISTICS.repair().finishShare() * termination.total();
        double wantedS = Math.min(Math.max(shareS, 3 * flights.flightS()), MOST_RESERVED_FLIGHTS * flights.flightS());
        // An object that is not flown loses more than a longer search gains.
        double onceS = Math.min(flights.flightS() + flights.validationS(), 2 * termination.total() / 3);
        return Math.max(onceS, Math.min(wantedS + 2 * flights.validationS(), termination.total() / 2));
    }

    /** With less than this left, the search must give way at once. */
    double leastReserveS() {
        return Math.min(1.5 * (flights.flightS() + flights.validationS()), termination.total() / 3);
    }

    void flyEarly(Member member) {
        double startS = termination.elapsedS();
        // A plan that flight cut short is first mended with what that taught.
        boolean whole = flights.flyEarly(
                cutFlights == 0 ? member.bestItineraries() : mended(member, cutFlights * ANNEAL_RESERVE));
        cutFlights = whole ? 0 : cutFlights + 1;
        flownEstimateMeur = whole ? member.costMeur() : flownEstimateMeur;
        usedAtLastFlight = termination.used();
        lastFlightS = termination.elapsedS() - startS;
    }

    /** Flies the best of these if it is much better than the last that flew whole, so that the result keeps up. */
    void keepUp(List<Member> members) {
        Member best = Collections.min(members, Member.BY_MERIT);
        double flightS = flights.flightS() + flights.validationS();
        boolean farBehind = cutFlights == 0 && best.costMeur() < (1 - FAR_BEHIND) * flownEstimateMeur;
        // A part earns only its own pause, and not that of the whole at the part's slow pace.
        double lengthS = cutFlights == 0 ? flightS : Math.min(flightS, lastFlightS);
        double pause = (termination.isTimed() ? (farBehind ? 1 : FLIGHTS_APART) * lengthS : STEPS_APART)
                * Math.max(1, cutFlights);
        if (termination.used() - usedAtLastFlight > pause
                && termination.leftS() > reserveS() + flightS
                && best.lawful()
                && best.costMeur() < (1 - WORTH_FLYING) * flownEstimateMeur) {
            flyEarly(best);
            if (cutFlights > 1) {
                roomier(members).ifPresent(other -> flights.flyEarly(mended(other, ANNEAL_RESERVE)));
            }
        }
    }

    /** More launches leave each tank more room. The best such campaign, if flight has cut the leader to cost more. */
    private Optional<Member> roomier(List<Member> members) {
        int launches = Collections.min(members, Member.BY_MERIT).launches();
        return members.stream()
                .filter(member -> member.lawful() && member.launches() > launches)
                .min(Member.BY_MERIT)
                .filter(member ->
                        member.costMeur() < (1 - WORTH_FLYING) * flights.best().costMeur());
    }

    private List<Itinerary> mended(Member member, double tankReserve) {
        return polished(Collections.nCopies(POLISHERS, member), CUT, tankReserve);
    }

    /** The time that is left is no longer there to be used up. */
    void hasConverged() {
        converged = true;
    }

    private int mostEffort() {
        if (converged) {
            return CONVERGED_EFFORT;
        }
        return termination.isTimed() ? FlyAndRepair.MOST_EFFORT : FlyAndRepair.CAREFUL_EFFORT;
    }

    /**
     * @param known campaigns that are polished too, in case the search did no better
     * @param shapes campaigns unlike the best, which are flown last, while there is time
     */
    void run(List<Member> annealed, List<Member> known, List<Member> shapes) {
        List<Member> ranked = Member.ranked(annealed);
        Set<List<List<Integer>>> seen = new HashSet<>();
        fly(Stream.concat(ranked.stream().limit(POLISHERS), known.stream()).toList());
        seen.add(orders(plan));
        List<Itinerary> first = plan;
        roomier(ranked)
                .filter(member -> flights.hasTimeFor(1))
                .ifPresent(member -> fly(Collections.nCopies(POLISHERS, member)));
        // Flight differs from the estimate by more than the best campaigns do from one another.
        for (Member member : ranked) {
            if (!termination.isTimed()
                    || seen.size() >= MOST_FINALISTS
                    || member.costMeur()
                            > (1 + WORTH_FLYING / 3) * ranked.get(0).costMeur()
                    || !flights.hasTimeFor(CAREFUL_FLIGHTS)) {
                break;
            }
            if (member.lawful() && seen.add(orders(member.bestItineraries()))) {
                fly(Collections.nCopies(POLISHERS, member));
            }
        }
        for (Member member : shapes) {
            if (!converged && flights.hasTimeFor(CAREFUL_FLIGHTS) && seen.add(orders(member.bestItineraries()))) {
                fly(Collections.nCopies(POLISHERS, member));
            }
        }
        flights.flyCarefully(flights.bestPlan().isEmpty() ? first : flights.bestPlan(), mostEffort());
    }

    private void fly(List<Member> finalists) {
        plan = polished(finalists, run.stopRequested() ? STOPPED : ANNEALED, reserve);
        flights.run(new Attempt(plan, FlyAndRepair.QUICK_EFFORT), this::repair);
    }

    private static List<List<Integer>> orders(List<Itinerary> missions) {
        return missions.stream().map(Itinerary::debrisIds).toList();
    }

    private Optional<Attempt> repair(int round, CampaignFlight.Result flown) {
        if (flown.whole() && (round >= ROUNDS_IF_WHOLE || !flights.hasTimeFor(8))) {
            return Optional.empty();
        }
        reserve += flown.whole() ? 0 : ANNEAL_RESERVE * round;
        List<Itinerary> next = polished(
                Collections.nCopies(POLISHERS, Member.of(run.problem(), plan)), flown.whole() ? WHOLE : CUT, reserve);
        if (next.isEmpty() || (flown.whole() && next.equals(plan))) {
            return Optional.empty();
        }
        plan = next;
        return Optional.of(new Attempt(plan, FlyAndRepair.QUICK_EFFORT));
    }

    /** The best plan of these after a short, firm anneal. One whose task was abandoned counts as it was. */
    private List<Itinerary> polished(List<Member> members, double temperature, double tankReserve) {
        double seconds = run.stopRequested() ? 1.5 : Math.min(4, (termination.leftS() - leastReserveS()) / 10);
        long iterations = Math.min(
                generations.iterations(members.size(), seconds),
                POLISH_MOVES * run.problem().objects().size());
        AnnealTask.Stage stage =
                new AnnealTask.Stage(iterations, temperature, POLISHED, true, tankReserve, Legs.NO_CAP_MPS);
        double endS = Math.min(leastReserveS(), 0.75 * termination.leftS());
        List<Member> after = generations.advance(
                Generations.POLISH,
                members.stream().map(member -> member.fromBest(run.problem())).toList(),
                Collections.nCopies(members.size(), List.of(stage)),
                () -> termination.leftS() < endS);
        return IntStream.range(0, members.size())
                .mapToObj(index -> (after.get(index).best().isEmpty() ? members : after).get(index))
                .min(Member.BY_MERIT)
                .orElseThrow()
                .bestItineraries();
    }
}
