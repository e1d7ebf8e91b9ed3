package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.Checkpoint;
import kessler.search.internal.Allowance;
import kessler.search.internal.Job;
import kessler.search.internal.Problem;
import kessler.search.internal.anneal.Slice.Member;

/**
 * The course of one job: short pilot runs find the number of launches and give an early flown campaign, a population
 * is annealed round that number, and its best is flown, corrected and flown again.
 */
final class AnnealRun {
    private static final String PROGRESS = "progress";
    private static final double PILOT_SHARE = 0.08;
    private static final double LONGEST_PILOT_S = 12;
    private static final double LONGEST_PILOT_STEPS = 8;
    private static final int PILOT_SLICES = 10;
    private static final int MAIN_SLICES = 50;
    private static final int ISLAND_SIZE = 10;
    private static final int MOST_MEMBERS = 256;
    private static final int MOST_SAVED_VISITS = 4000;

    private final Job job;
    private final Problem problem;
    private final Allowance allowance;
    private final Cooling cooling;
    private final Generations generations;
    private final Finish finish;

    AnnealRun(Job job) {
        this.job = job;
        problem = job.problem();
        allowance = job.allowance();
        cooling = new Cooling(job.parameter("hot"), job.parameter("cold"));
        generations = new Generations(job);
        finish = new Finish(job, generations);
    }

    void plan() {
        List<Itinerary> given = job.request().startFrom().stream()
                .filter(mission -> !problem.rules().fixedMissions().contains(mission))
                .map(Mission::itinerary)
                .limit(problem.mostLaunches())
                .toList();
        List<Member> known = new ArrayList<>();
        if (!given.isEmpty()) {
            known.add(Member.of(given));
        }
        Checkpoint saved = job.request().checkpoint().orElse(new Checkpoint(List.of(), List.of(), Map.of()));
        List<Member> members = saved.campaigns().stream()
                .filter(missions -> !missions.isEmpty())
                .map(Member::of)
                .toList();
        double progress = members.isEmpty() ? 0 : saved.figures().getOrDefault(PROGRESS, 0.0);
        if (members.isEmpty()) {
            Member pilot = pilots();
            finish.flyEarly(pilot);
            if (!pilot.best().isEmpty()) {
                known.add(Member.of(pilot.bestItineraries()));
            }
            members = population(pilot, given);
        }
        finish.run(anneal(true, members, progress, allowance.total() - finish.reserve()), known);
    }

    /** The best of a few short runs with different numbers of launches. */
    private Member pilots() {
        int wanted = (int) job.parameter("launches");
        int centre = wanted > 0 ? wanted : Launches.first(problem);
        double length =
                Math.min(PILOT_SHARE * allowance.total(), allowance.isTimed() ? LONGEST_PILOT_S : LONGEST_PILOT_STEPS);
        List<Member> tried = new ArrayList<>();
        Member best = Member.empty(centre);
        for (int round = 0; round < 4; round++) {
            int stride = Math.max(1, centre / 8);
            int middle = centre;
            List<Member> fresh = IntStream.rangeClosed(wanted > 0 ? 0 : -1, wanted > 0 ? 0 : 2)
                    .map(offset -> Launches.allowed(problem, middle + offset * stride))
                    .distinct()
                    .filter(launches -> tried.stream().noneMatch(member -> member.launches() == launches))
                    .mapToObj(Member::empty)
                    .toList();
            if (fresh.isEmpty() || (round > 0 && (isOver() || allowance.used() > allowance.total() / 3))) {
                break;
            }
            tried.addAll(anneal(false, fresh, 0, allowance.used() + length / (round == 0 ? 1 : 2)));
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

    private List<Member> population(Member pilot, List<Itinerary> given) {
        List<Integer> launches = job.parameter("launches") > 0 || pilot.best().isEmpty()
                ? List.of(pilot.launches())
                : Launches.after(problem, pilot.best());
        List<Member> members = new ArrayList<>();
        int size = populationSize();
        int islands = 2 * Math.max(given.isEmpty() ? 1 : 2, (size + ISLAND_SIZE) / (2 * ISLAND_SIZE));
        for (int index = 0; index < size; index++) {
            int island = index % islands;
            boolean fromGiven = !given.isEmpty() && island / 2 % 2 == 0;
            members.add(
                    (fromGiven ? Member.of(given) : Member.empty(launches.get(island % launches.size()))).on(island));
        }
        return members;
    }

    /** More work goes half to more campaigns and half to more moves each. The number is even, for two workers. */
    private int populationSize() {
        if (job.parameter("population") > 0) {
            return (int) job.parameter("population");
        }
        double iterations = generations.capacity(allowance.total() - allowance.used(), 32);
        double size = Math.sqrt(Math.max(0, iterations))
                / 60
                * Math.min(1, 150.0 / problem.targets().size());
        return (int) Math.max(2, Math.min(MOST_MEMBERS, 2 * Math.rint(size / 2)));
    }

    /** Cools the members from this progress to the end, which comes when so much of the allowance is used. */
    private List<Member> anneal(boolean main, List<Member> start, double startProgress, double end) {
        List<Member> members = start;
        double begin = allowance.used();
        double span = Math.max(end - begin, allowance.isTimed() ? 0.1 : 1);
        double stride = allowance.isTimed() ? Math.max(0.3, span / (main ? MAIN_SLICES : PILOT_SLICES)) : 1;
        double progress = startProgress;
        for (int slices = 0; progress < 1 && !(slices > 0 && isOver()); slices++) {
            double next = startProgress + (1 - startProgress) * (allowance.used() + stride - begin) / span;
            next = next > 0.995 ? 1 : next;
            Slice slice = cooling.slice(generations.iterations(members.size(), stride), progress, next);
            boolean haveAny = main || slices > 0;
            members = generations.advance(main ? "search" : "pilot", members, slice, () -> haveAny && isOver());
            double reached = startProgress + (1 - startProgress) * (allowance.used() - begin) / span;
            progress = next == 1 ? 1 : Math.min(reached, 0.99);
            if (main && progress < 1) {
                members = Selection.next(members, progress);
                save(members, progress);
                finish.flyIfMuchBetter(members, progress);
            }
        }
        return members;
    }

    private void save(List<Member> members, double progress) {
        List<List<Itinerary>> campaigns = members.stream().map(Member::missions).toList();
        int visits = campaigns.get(0).stream()
                .mapToInt(mission -> mission.visits().size())
                .sum();
        int every = 1 + visits * campaigns.size() / MOST_SAVED_VISITS;
        job.checkpoint(
                IntStream.range(0, campaigns.size())
                        .filter(rank -> rank % every == 0)
                        .mapToObj(campaigns::get)
                        .toList(),
                Map.of(PROGRESS, progress));
    }

    private boolean isOver() {
        return job.stopRequested() || allowance.leftS() < finish.leastReserveS();
    }
}
