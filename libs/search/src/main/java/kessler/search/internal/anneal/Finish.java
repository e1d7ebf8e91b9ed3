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
import kessler.search.internal.flight.FlightPolicy;
import kessler.search.internal.flight.FlyAndRepair;
import kessler.search.internal.flight.FlyAndRepair.Attempt;
import kessler.search.internal.model.Termination;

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

    private static final double WORTH_FLYING = HEURISTICS.flights().worthFlying();

    /** Runners-up are flown while so many quick flights' time is left over for the careful one. */
    private static final double CAREFUL_FLIGHTS = 14;

    private static final int MOST_FINALISTS = 8;
    private static final int CONVERGED_FINALISTS = 3;
    private static final double ANNEAL_RESERVE = HEURISTICS.repair().annealReserve();

    private final SearchRun run;
    private final Termination termination;
    private final FlyAndRepair flights;
    private final FlightPolicy policy;
    private final Generations generations;

    private List<Itinerary> plan = List.of();
    private double reserve;
    private boolean converged;
    private int cutFlights;
    private double flownEstimateMeur = Double.MAX_VALUE;

    Finish(SearchRun run, Generations generations) {
        this.run = run;
        this.generations = generations;
        termination = run.termination();
        flights = run.flights();
        policy = flights.policy();
    }

    /** Flies the best of these. */
    void flyEarly(List<Member> members) {
        Member member = Collections.min(members, Member.BY_MERIT);
        // A plan that flight cut short is first mended with what that taught.
        List<Itinerary> early =
                cutFlights == 0 ? member.bestItineraries() : mended(member, cutFlights * ANNEAL_RESERVE);
        boolean whole = flights.fly(flights.rough(early)).whole();
        cutFlights = whole ? 0 : cutFlights + 1;
        flownEstimateMeur = whole ? member.lossMeur() : flownEstimateMeur;
        if (!whole) {
            roomier(members).ifPresent(other -> flights.fly(flights.rough(mended(other, ANNEAL_RESERVE))));
        }
    }

    /** Flies the best of these if that is due. */
    void keepUp(List<Member> members) {
        Member best = Collections.min(members, Member.BY_MERIT);
        double leadMeur = flownEstimateMeur - best.lossMeur();
        if (best.lawful()
                && policy.isDue(best.lossMeur(), leadMeur, run.lossMeur(List.of()) - best.lossMeur(), cutFlights)) {
            flyEarly(members);
        }
    }

    /** More launches leave each tank more room. The best such campaign, if flight has cut the leader to cost more. */
    private Optional<Member> roomier(List<Member> members) {
        int launches = Collections.min(members, Member.BY_MERIT).launches();
        return members.stream()
                .filter(member -> member.lawful() && member.launches() > launches)
                .min(Member.BY_MERIT)
                .filter(member ->
                        member.lossMeur() < (1 - WORTH_FLYING) * flights.best().lossMeur());
    }

    private List<Itinerary> mended(Member member, double tankReserve) {
        return polished(Collections.nCopies(POLISHERS, member), CUT, tankReserve);
    }

    /** The time that is left is no longer there to be used up. */
    void hasConverged() {
        converged = true;
    }

    /** @param known campaigns that are polished too, in case the search did no better */
    void run(List<Member> annealed, List<Member> known) {
        List<Member> ranked = Member.ranked(annealed);
        Set<List<List<Integer>>> seen = new HashSet<>();
        fly(Stream.of(ranked.stream().limit(POLISHERS), generations.recombined(ranked).stream(), known.stream())
                .flatMap(members -> members)
                .toList());
        seen.add(orders(plan));
        List<Itinerary> first = plan;
        roomier(ranked)
                .filter(member -> policy.hasTimeFor(1))
                .ifPresent(member -> fly(Collections.nCopies(POLISHERS, member)));
        // Flight differs from the estimate by more than the best campaigns do from one another.
        for (Member member : ranked) {
            if (seen.size() >= (converged ? CONVERGED_FINALISTS : MOST_FINALISTS)
                    || member.lossMeur()
                            > (1 + WORTH_FLYING / 3) * ranked.get(0).lossMeur()
                    || !policy.hasTimeToSpareFor(CAREFUL_FLIGHTS)) {
                break;
            }
            if (member.lawful() && seen.add(orders(member.bestItineraries()))) {
                fly(Collections.nCopies(POLISHERS, member));
            }
        }
        List<Itinerary> last = flights.bestPlan().isEmpty() ? first : flights.bestPlan();
        flights.effortThatFits(converged ? FlyAndRepair.CAREFUL_EFFORT : FlyAndRepair.MOST_EFFORT)
                .ifPresent(effort -> flights.fly(new Attempt(last, effort)));
    }

    private void fly(List<Member> finalists) {
        plan = polished(finalists, run.stopRequested() ? STOPPED : ANNEALED, reserve);
        flights.run(new Attempt(plan, FlyAndRepair.QUICK_EFFORT), this::repair);
    }

    private static List<List<Integer>> orders(List<Itinerary> missions) {
        return missions.stream().map(Itinerary::debrisIds).toList();
    }

    private Optional<Attempt> repair(int round, CampaignFlight.Result flown) {
        if (flown.whole() && (round >= ROUNDS_IF_WHOLE || !policy.hasTimeFor(8))) {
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
        double seconds = run.stopRequested() ? 1.5 : Math.min(4, (termination.leftS() - policy.leastReserveS()) / 10);
        long iterations = Math.min(
                generations.iterations(members.size(), seconds),
                POLISH_MOVES * run.problem().objects().size());
        AnnealTask.Stage stage = new AnnealTask.Stage(iterations, temperature, POLISHED, true, tankReserve);
        double endS = Math.min(policy.leastReserveS(), 0.75 * termination.leftS());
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
