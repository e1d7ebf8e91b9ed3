package kessler.search.internal.paper;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.Allowance;
import kessler.search.internal.CampaignFlight;
import kessler.search.internal.Job;
import kessler.search.internal.Problem;

/** A job's best campaign by estimate, and its way to a flown one. It also knows when the search must give way. */
final class Incumbent {
    private static final String ATTEMPTS = "attempts";
    private static final int QUICK_EFFORT = 1;
    private static final int CAREFUL_EFFORT = 3;
    private static final int MOST_REPAIRS = 4;
    private static final String EXTRA_RESERVE = "extraReserve";

    /** Each campaign that flight makes worse adds this share of the tank to the reserve of later attempts. */
    private static final double RESERVE_STEP = 0.04;

    /** How many times as long as a quick flight a careful one takes. */
    private static final double CAREFUL_FLIGHTS = 3;

    private final Job job;
    private final Setting setting;
    private final Allowance allowance;

    private List<Sortie> best = List.of();
    private boolean landed = true;
    private long attempts;
    private double extraReserve;

    /** What an estimate must beat: the best estimate or, once that is flown, the best flown campaign. */
    private Merit bar = new Merit(0, 0);

    /** What was last flown for the job's best campaign. */
    private List<Sortie> flown = List.of();

    /** The wall time of a quick flight of a whole campaign. */
    private double flightS;

    /** Goes on from the job's checkpoint, if it has one. */
    Incumbent(Job job, Setting setting) {
        this.job = job;
        this.setting = setting;
        allowance = job.allowance();
        flightS = 0.05 * Math.min(setting.problem.targets().size(), 150);
        job.request().checkpoint().ifPresent(saved -> {
            attempts = saved.figures().getOrDefault(ATTEMPTS, 0.0).longValue();
            extraReserve = saved.figures().getOrDefault(EXTRA_RESERVE, 0.0);
            for (List<Itinerary> campaign : saved.campaigns()) {
                offer(
                        "resumed",
                        campaign.stream()
                                .map(itinerary -> setting.estimated(setting.sortie(itinerary, 0)))
                                .toList());
            }
        });
    }

    private static List<Integer> stops(List<Sortie> campaign) {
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
    void offer(String phase, List<Sortie> campaign) {
        Merit merit = Merit.of(setting, campaign);
        if (!merit.beats(bar)) {
            return;
        }
        bar = merit;
        best = campaign;
        landed = false;
        Set<Integer> ids = Problem.removedBy(setting.rules.fixedMissions());
        stops(campaign).forEach(target -> ids.add(setting.id(target)));
        if (ids.containsAll(setting.rules.mustRemove())) {
            job.report(phase, setting.candidates(campaign));
        }
    }

    /** The attempts made so far: restarts, or rounds. A step limit counts these. */
    long attempts() {
        return attempts;
    }

    /** How many more attempts the step limit and the strategy's own limit allow. */
    long attemptsLeft(double most) {
        return (long) Math.min(most, allowance.isTimed() ? most : allowance.total()) - attempts;
    }

    void count(long more) {
        attempts += more;
        job.figure(ATTEMPTS, (double) attempts);
        job.checkpoint(
                List.of(setting.itineraries(best)), Map.of(ATTEMPTS, (double) attempts, EXTRA_RESERVE, extraReserve));
    }

    /** The time for search, with that for flight set aside. Infinite under a step limit. */
    double searchS() {
        double reserveS = job.flies() ? 3 * flightS + 2 * job.validationS() : 0;
        return allowance.leftS() - Math.min(reserveS, allowance.total() / 2);
    }

    boolean isOver() {
        return job.stopRequested() || searchS() <= 0;
    }

    /** Whether there is only just time to fly. */
    boolean mustHurry() {
        return allowance.leftS() < Math.min(flightS, allowance.total() / 4);
    }

    /** Flies the best campaign, if it has not been flown. What flight cuts off is placed anew and flown again. */
    void land() {
        if (landed || !job.flies()) {
            return;
        }
        landed = true;
        Repair timed = new Repair(setting, List.of(), best);
        timed.retime();
        List<Sortie> plan = timed.campaign();
        double startS = allowance.elapsedS();
        CampaignFlight.Result result = fly(plan, QUICK_EFFORT);
        flightS = Math.max(0.1, allowance.elapsedS() - startS - job.validationS());
        if (!result.whole() && hasTimeFor(CAREFUL_FLIGHTS + 1)) {
            result = fly(plan, CAREFUL_EFFORT);
        }
        for (int round = 0; round < MOST_REPAIRS && !result.whole() && hasTimeFor(0.5); round++) {
            List<Sortie> mended = mended(plan, Problem.removedBy(result.missions()));
            if (mended.equals(plan)) {
                break;
            }
            plan = mended;
            result = fly(plan, QUICK_EFFORT);
        }
        if (!result.whole()
                || plan.size() > best.size()
                || stops(plan).size() < stops(best).size()) {
            extraReserve += RESERVE_STEP;
        }
        bar = Merit.flown(setting, job.best());
    }

    /** Lands the best campaign and, where mass costs money, flies it once more with care. */
    void finish() {
        land();
        if (!flown.isEmpty() && setting.rules.alphaMeurPerKg2() > 0 && hasTimeFor(CAREFUL_FLIGHTS)) {
            fly(flown, CAREFUL_EFFORT);
        }
    }

    private CampaignFlight.Result fly(List<Sortie> plan, int effort) {
        List<Mission> before = job.best();
        CampaignFlight.Result result =
                job.fly(setting.itineraries(plan), effort, () -> effort > QUICK_EFFORT && job.stopRequested());
        if (!job.best().equals(before)) {
            flown = plan;
        }
        return result;
    }

    private boolean hasTimeFor(double count) {
        return !job.stopRequested() && allowance.leftS() > count * flightS + job.validationS();
    }

    private List<Sortie> mended(List<Sortie> plan, Set<Integer> keptIds) {
        List<Sortie> kept = new ArrayList<>();
        List<Integer> dropped = new ArrayList<>();
        for (Sortie mission : plan) {
            Sortie rest = mission;
            for (int position = mission.size() - 1; position >= 0; position--) {
                if (!keptIds.contains(setting.id(mission.stops().get(position)))) {
                    dropped.add(mission.stops().get(position));
                    rest = rest.without(position);
                }
            }
            if (rest.size() > 0) {
                kept.add(setting.estimated(rest));
            }
        }
        Repair repair = new Repair(setting, job.corrections(), kept);
        repair.place(dropped, this::mustHurry);
        return repair.campaign();
    }
}
