package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.List;
import kessler.orbits.Itinerary;
import kessler.search.internal.Allowance;
import kessler.search.internal.CampaignFlight;
import kessler.search.internal.Job;
import kessler.search.internal.anneal.Slice.Member;

/**
 * Turns the search's best into the job's result: flies it, searches again with the flown costs, and spends what time is
 * left on a careful flight. A mission that came out too heavy, or would not fly, is planned anew with more in reserve.
 */
final class Finish {
    private static final int QUICK_EFFORT = 1;
    private static final int STEP_LIMIT_EFFORT = 3;
    private static final int MOST_EFFORT = 8;
    private static final int POLISHERS = 2;

    private final Job job;
    private final Allowance allowance;
    private final Generations generations;

    /** The wall time of a quick flight of a whole campaign. */
    private double flightS;

    private double reserve;
    private double flownEstimateMeur = Double.POSITIVE_INFINITY;
    private double usedAtLastFlight;

    Finish(Job job, Generations generations) {
        this.job = job;
        this.generations = generations;
        allowance = job.allowance();
        flightS = 0.03 * Math.min(job.problem().targets().size(), 150);
    }

    /** The part of the allowance that the finish wants. Its steps are not counted against a step limit. */
    double reserveS() {
        if (!allowance.isTimed()) {
            return 0;
        }
        double wantedS = Math.min(Math.max(0.09 * allowance.total(), 4 * flightS), 40 * flightS);
        return Math.min(wantedS + 2 * job.validationS(), allowance.total() / 2);
    }

    /** With less than this left, the search must give way at once. */
    double leastReserveS() {
        return Math.min(1.3 * flightS + job.validationS(), allowance.total() / 3);
    }

    /** So that there is a result from early on. */
    void flyEarly(Member member) {
        double startS = allowance.elapsedS();
        job.fly(member.bestItineraries(), 0, () -> false);
        flightS = Math.max(0.2, allowance.elapsedS() - startS - job.validationS());
        flownEstimateMeur = job.estimateMeur(member.best());
    }

    /** So that a long job's result keeps up with its search, at a small share of its time. */
    void flyIfMuchBetter(List<Member> members) {
        Member best = members.stream().min(generations.byMerit()).orElseThrow();
        boolean affordable =
                allowance.used() - usedAtLastFlight > 50 * (allowance.isTimed() ? flightS + job.validationS() : 1);
        if (affordable
                && generations.keepsLimits(best.best())
                && job.estimateMeur(best.best()) < 0.99 * flownEstimateMeur) {
            usedAtLastFlight = allowance.used();
            flyEarly(best);
        }
    }

    /** The known campaigns are polished too, in case the search did no better. */
    void run(List<Member> annealed, List<Member> known) {
        List<Member> finalists = new ArrayList<>();
        annealed.stream().sorted(generations.byMerit()).limit(POLISHERS).forEach(finalists::add);
        finalists.replaceAll(Member::fromBest);
        finalists.addAll(known);
        Member best = polish(finalists, job.stopRequested() ? 2 : 0.6);
        for (int round = 0; ; round++) {
            double startS = allowance.elapsedS();
            CampaignFlight.Result flown = job.fly(best.bestItineraries(), QUICK_EFFORT, () -> false);
            if (round == 0) {
                // The early flight ran on cold code, so it says little of this one.
                flightS = Math.max(flightS / 3, allowance.elapsedS() - startS - job.validationS());
            }
            boolean again = flown.whole() ? round < 2 && allowance.leftS() > 8 * flightS : round < 5;
            if (!again || job.stopRequested() || allowance.leftS() < 2 * flightS + job.validationS()) {
                break;
            }
            reserve += flown.whole() ? 0 : 0.004 * round;
            Member start = Member.of(best.bestItineraries());
            Member polished = polish(List.of(start, start), flown.whole() ? 0.4 : 1.5);
            if (flown.whole() && polished.bestItineraries().equals(best.bestItineraries())) {
                break;
            }
            best = polished;
        }
        flyCarefully(best.bestItineraries());
    }

    private Member polish(List<Member> members, double temperature) {
        double seconds = job.stopRequested() ? 1.5 : Math.min(4, (allowance.leftS() - leastReserveS()) / 10);
        Slice slice = new Slice(
                generations.iterations(members.size(), seconds), temperature, 0.1, true, reserve, Slice.NO_CAP_MPS);
        List<Member> polished = generations.advance("polish", members, slice, () -> allowance.leftS() < 0);
        return polished.stream().min(generations.byMerit()).orElseThrow();
    }

    private void flyCarefully(List<Itinerary> planned) {
        int effort = allowance.isTimed() ? MOST_EFFORT : STEP_LIMIT_EFFORT;
        while (effort > QUICK_EFFORT
                && flightS * (0.7 + 0.17 * (1 << effort)) > allowance.leftS() - job.validationS()) {
            effort--;
        }
        if (effort > QUICK_EFFORT && !job.stopRequested()) {
            job.fly(planned, effort, job::stopRequested);
        }
    }
}
