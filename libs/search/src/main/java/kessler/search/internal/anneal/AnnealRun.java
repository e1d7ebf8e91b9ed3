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
 * The course of one job: short pilot runs give an early flown campaign, scouts look for good shapes, a population is
 * annealed from the best of them, and its best is flown, corrected and flown again.
 */
final class AnnealRun {
    private static final String PROGRESS = "progress";
    private static final double PILOT_SHARE = 0.08;
    private static final double LONGEST_PILOT_S = 12;
    private static final double LONGEST_PILOT_STEPS = 8;
    private static final int FAMILY_SIZE = 5;
    private static final int ISLAND_SIZE = 10;
    private static final int MOST_MEMBERS = 256;
    private static final int MOST_SAVED_VISITS = 4000;

    private final Job job;
    private final Problem problem;
    private final Allowance allowance;
    private final Generations generations;
    private final Finish finish;
    private final Cooler cooler;

    AnnealRun(Job job) {
        this.job = job;
        problem = job.problem();
        allowance = job.allowance();
        generations = new Generations(job);
        finish = new Finish(job, generations);
        cooler = new Cooler(job, generations, finish);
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
            List<Member> pilots = pilots();
            finish.flyEarly(pilots.get(0));
            Scouting scouting = new Scouting(job, generations, cooler, end());
            boolean scouts = scouting.isAffordable() && given.isEmpty() && job.parameter("population") == 0;
            List<Member> found = scouts ? scouting.run(pilots, this::afterScouts) : pilots;
            if (!found.get(0).best().isEmpty()) {
                known.add(found.get(0).fromBest());
            }
            members = scouts ? offspring(found) : population(found.get(0), given);
            progress = scouts ? Scouting.REHEAT_TO : 0;
        }
        finish.run(cooler.together(members, progress, end(), this::breed), known);
    }

    /** The search is over when so much of the allowance is used. */
    private double end() {
        return allowance.total() - finish.reserveS();
    }

    private void afterScouts(List<Member> found) {
        save(offspring(found), Scouting.REHEAT_TO);
        finish.flyIfMuchBetter(found);
    }

    private List<Member> breed(List<Member> members, double progress) {
        List<Member> next = Selection.next(members, progress);
        save(next, progress);
        finish.flyIfMuchBetter(next);
        return next;
    }

    /** An island of copies for each of the first few of these campaigns. */
    private List<Member> offspring(List<Member> ranked) {
        int size = populationSize();
        int islands = Math.min(ranked.size(), Math.max(2, size / FAMILY_SIZE));
        return IntStream.range(0, size)
                .mapToObj(index -> ranked.get(index % islands).fromBest().on(index % islands))
                .toList();
    }

    /** A few short runs with different numbers of launches, best first. */
    private List<Member> pilots() {
        int wanted = (int) job.parameter("launches");
        int centre = wanted > 0 ? wanted : Launches.first(problem);
        double length =
                Math.min(PILOT_SHARE * allowance.total(), allowance.isTimed() ? LONGEST_PILOT_S : LONGEST_PILOT_STEPS);
        List<Member> tried = new ArrayList<>();
        for (int round = 0; round < 4; round++) {
            int stride = Math.max(1, centre / 8);
            int middle = centre;
            List<Member> fresh = IntStream.rangeClosed(wanted > 0 ? 0 : -1, wanted > 0 ? 0 : 2)
                    .map(offset -> Launches.allowed(problem, middle + offset * stride))
                    .distinct()
                    .filter(launches -> tried.stream().noneMatch(member -> member.launches() == launches))
                    .mapToObj(Member::empty)
                    .toList();
            if (fresh.isEmpty() || (round > 0 && (cooler.mustStop() || allowance.used() > allowance.total() / 3))) {
                break;
            }
            tried.addAll(cooler.apart("pilot", fresh, 0, allowance.used() + length / (round == 0 ? 1 : 2)));
            int launches = generations.ranked(tried).get(0).launches();
            if (wanted > 0) {
                break;
            } else if (tried.stream().noneMatch(member -> member.launches() > launches)) {
                centre = launches + 2 * stride;
            } else if (tried.stream().noneMatch(member -> member.launches() < launches)) {
                centre = launches - 3 * stride;
            } else {
                break;
            }
        }
        return generations.ranked(tried);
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
        double iterations = generations.capacity(allowance.total() - allowance.used());
        double size = Math.sqrt(Math.max(0, iterations))
                / 60
                * Math.min(1, 150.0 / problem.targets().size());
        return (int) Math.max(2, Math.min(MOST_MEMBERS, 2 * Math.rint(size / 2)));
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
}
