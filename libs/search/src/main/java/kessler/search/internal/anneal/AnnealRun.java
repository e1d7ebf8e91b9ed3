package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.Checkpoint;
import kessler.search.internal.Allowance;
import kessler.search.internal.Job;
import kessler.search.internal.Problem;
import kessler.search.internal.Track;
import kessler.search.internal.anneal.Slice.Member;

/**
 * The course of one job: short pilot runs find the number of launches and give an early flown campaign, a population
 * is annealed round that number, and its best is flown, corrected and flown again.
 */
final class AnnealRun {
    private static final String PROGRESS = "progress";
    private static final double PILOT_SHARE = 0.04;
    private static final double LONGEST_PILOT_S = 12;
    private static final double LONGEST_PILOT_STEPS = 4;
    private static final double LONGEST_GENERATION_S = 3;
    private static final double FIRM_FROM = 0.9;

    private final Job job;
    private final Problem problem;
    private final Allowance allowance;
    private final Generations generations;
    private final Finish finish;

    AnnealRun(Job job) {
        this.job = job;
        problem = job.problem();
        allowance = job.allowance();
        generations = new Generations(job);
        finish = new Finish(job, generations);
    }

    void plan() {
        List<Member> known = new ArrayList<>();
        List<Member> members = new ArrayList<>();
        double progress = 0;
        Optional<Checkpoint> checkpoint = job.request().checkpoint();
        List<Itinerary> given = job.request().startFrom().stream()
                .filter(mission -> !problem.rules().fixedMissions().contains(mission))
                .map(Mission::itinerary)
                .limit(problem.mostLaunches())
                .toList();
        if (checkpoint.isPresent() && !checkpoint.get().campaigns().isEmpty()) {
            checkpoint.get().campaigns().stream()
                    .filter(missions -> !missions.isEmpty())
                    .forEach(missions -> members.add(Member.of(missions)));
            progress = checkpoint.get().figures().getOrDefault(PROGRESS, 0.0);
        }
        if (!given.isEmpty()) {
            known.add(Member.of(given));
        }
        if (members.isEmpty()) {
            progress = 0;
            Member pilot = pilots();
            finish.flyEarly(pilot);
            known.add(Member.of(pilot.bestItineraries()));
            members.addAll(population(pilot, given));
        }
        List<Member> annealed = anneal("search", members, progress, allowance.total() - finish.reserve(), true);
        finish.run(annealed, known);
    }

    /** The best of a few short runs with different numbers of launches. */
    private Member pilots() {
        int wanted = (int) job.parameter("launches");
        int centre = wanted > 0 ? Math.min(wanted, problem.mostLaunches()) : firstGuess();
        double length =
                Math.min(PILOT_SHARE * allowance.total(), allowance.isTimed() ? LONGEST_PILOT_S : LONGEST_PILOT_STEPS);
        List<Member> tried = new ArrayList<>();
        Member best = Member.empty(centre);
        for (int round = 0; round < 3; round++) {
            int stride = Math.max(1, centre / 8);
            int middle = centre;
            List<Member> fresh = IntStream.rangeClosed(wanted > 0 ? 0 : -1, wanted > 0 ? 0 : 2)
                    .map(offset -> Math.max(1, Math.min(problem.mostLaunches(), middle + offset * stride)))
                    .distinct()
                    .filter(launches -> tried.stream().noneMatch(member -> member.launches() == launches))
                    .mapToObj(Member::empty)
                    .toList();
            if (fresh.isEmpty() || (round > 0 && (isOver() || allowance.used() > allowance.total() / 3))) {
                break;
            }
            tried.addAll(anneal("pilot", fresh, 0, allowance.used() + length, false));
            best = tried.stream().min(generations.byMerit()).orElseThrow();
            int launches = best.launches();
            if (tried.stream().noneMatch(member -> member.launches() > launches)) {
                centre = launches + 2 * stride;
            } else if (tried.stream().noneMatch(member -> member.launches() < launches)) {
                centre = launches - 3 * stride;
            } else {
                break;
            }
        }
        return best;
    }

    /** A tank lasts for about fourteen legs, and a mission that pays needs the time of several. */
    private int firstGuess() {
        double days = problem.tracks().stream().mapToDouble(Track::days).sum();
        double byTime =
                days / (6 * problem.rules().maxLegDays() + problem.rules().missionGapDays());
        long guess = Math.round(Math.min(byTime, problem.targets().size() / 14.0));
        return (int) Math.max(1, Math.min(problem.mostLaunches(), guess));
    }

    /** A longer search makes do with fewer launches than a pilot, so the population leans that way. */
    private List<Member> population(Member pilot, List<Itinerary> given) {
        int removed = pilot.best().stream()
                .mapToInt(mission -> mission.itinerary().visits().size())
                .sum();
        boolean fewer = job.parameter("launches") == 0
                && removed > 0.9 * problem.targets().size();
        int launches = pilot.best().isEmpty() ? pilot.launches() : pilot.best().size();
        List<Member> members = new ArrayList<>();
        for (int index = 0; index < job.parameter("population"); index++) {
            if (!given.isEmpty() && index % 2 == 0) {
                members.add(Member.of(given));
            } else {
                members.add(Member.empty(Math.max(1, launches - (fewer ? index / 2 % 2 : 0))));
            }
        }
        return members;
    }

    /** Cools the members from this progress to the end, which comes when so much of the allowance is used. */
    private List<Member> anneal(String phase, List<Member> start, double startProgress, double end, boolean main) {
        List<Member> members = start;
        double begin = allowance.used();
        double span = Math.max(end - begin, allowance.isTimed() ? 0.1 : 1);
        double stride = allowance.isTimed() ? Math.min(LONGEST_GENERATION_S, Math.max(0.4, span / 40)) : 1;
        double progress = startProgress;
        boolean started = false;
        while (progress < 1 && !(started && isOver())) {
            double next = startProgress + (1 - startProgress) * (allowance.used() + stride - begin) / span;
            next = next > 0.995 ? 1 : next;
            long iterations = generations.iterations(members.size(), stride);
            Slice slice = new Slice(iterations, temperature(progress), temperature(next), next > FIRM_FROM, 0, 1);
            boolean haveAny = main || started;
            members = generations.advance(phase, members, slice, () -> haveAny && isOver());
            started = true;
            progress = next == 1 ? 1 : startProgress + (1 - startProgress) * (allowance.used() - begin) / span;
            if (main) {
                members = selected(members, progress);
                job.checkpoint(
                        members.stream().map(Member::missions).toList(), Map.of(PROGRESS, Math.min(progress, 0.99)));
            }
        }
        return members;
    }

    private List<Member> selected(List<Member> members, double progress) {
        if (progress < 0.3 || progress >= 1 || members.size() < 2) {
            return members;
        }
        List<Member> ranked = new ArrayList<>(members);
        ranked.sort(Comparator.comparingDouble(Member::meanPrice));
        if (ranked.get(ranked.size() - 1).meanPrice() > ranked.get(0).meanPrice() + 6 * temperature(progress)) {
            ranked.set(ranked.size() - 1, ranked.get(0));
        }
        return ranked;
    }

    private double temperature(double progress) {
        double hot = job.parameter("hot");
        return hot * Math.pow(job.parameter("cold") / hot, Math.min(1, progress));
    }

    private boolean isOver() {
        return job.stopRequested() || allowance.leftS() < finish.leastReserveS();
    }
}
