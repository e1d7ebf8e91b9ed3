package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.SearchRun;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;
import kessler.search.internal.model.Vehicle;

/**
 * The course of one run: short pilot runs give an early flown campaign, scouts look for good shapes, a population is
 * annealed from the best of them, and its best is flown, corrected and flown again.
 *
 * <p>A given campaign gets a share of the population only if it beats the pilots. Otherwise the search goes as it would
 * from nothing, and the given one is one more to choose from at the end.
 */
final class AnnealRun {
    private static final String PROGRESS = "progress";
    private static final int MOST_MEMBERS = 256;
    private static final int MOST_SAVED_VISITS = 4000;

    /** In seconds or steps. With no objects to choose, only the boundaries between missions are left to move. */
    private static final double DATES_ONLY_LENGTH = 2;

    private final SearchRun run;
    private final SearchProblem problem;
    private final Termination termination;
    private final Generations generations;
    private final Finish finish;
    private final AnnealDriver driver;

    AnnealRun(SearchRun run) {
        this.run = run;
        problem = run.problem();
        termination = run.termination();
        generations = new Generations(run);
        finish = new Finish(run, generations);
        driver = new AnnealDriver(run, generations, finish);
    }

    void plan() {
        boolean datesOnly = problem.targets().isEmpty()
                || (problem.mostLaunches() == 0 && problem.committed().stream().allMatch(Vehicle::closed));
        if (datesOnly) {
            finish.run(
                    driver.apart("search", List.of(Member.empty(0)), 0, termination.used() + DATES_ONLY_LENGTH),
                    List.of());
        } else {
            search();
        }
    }

    private void search() {
        List<Member> known = new ArrayList<>();
        SearchRun.Saved saved = run.options().saved();
        List<Member> members = saved.campaigns().stream()
                .filter(missions -> !missions.isEmpty())
                .map(missions -> Member.of(problem, missions))
                .toList();
        double progress = members.isEmpty() ? 0 : saved.figure(PROGRESS);
        if (members.isEmpty()) {
            List<Mission> standing = run.flights().best().missions();
            double givenMeur = run.options().given().isEmpty() || standing.isEmpty()
                    ? Double.POSITIVE_INFINITY
                    : problem.costMeur(standing);
            List<Member> found = pilots();
            finish.flyEarly(found.get(0));
            Scouting scouting = new Scouting(run, generations, driver, end());
            if (givenMeur < found.get(0).costMeur()) {
                members = population(found.get(0), run.options().given());
            } else if (isStarved()) {
                members = Collections.nCopies(2, found.get(0).fromBest(problem));
                progress = HEURISTICS.cooling().trueFrom();
            } else if (scouting.isWanted()) {
                found = scouting.run(found, this::afterScouts);
                members = offspring(found);
                progress = HEURISTICS.cooling().reheatTo();
            } else {
                members = population(found.get(0), List.of());
            }
            if (!found.get(0).best().isEmpty()) {
                known.add(found.get(0));
            }
        }
        if (!run.options().given().isEmpty()) {
            known.add(Member.of(problem, run.options().given()));
        }
        finish.run(driver.together(members, progress, end(), this::breed), known);
    }

    /** Whether the time that is left is too short to build a campaign from nothing again. */
    private boolean isStarved() {
        return termination.isTimed()
                && generations.capacity(end() - termination.used())
                        < HEURISTICS.population().leastMoves()
                                * Math.min(
                                        problem.objects().size(),
                                        HEURISTICS.repair().usualLegs());
    }

    /** The search is over when so much of the limit is used. */
    private double end() {
        return termination.total() - finish.reserveS();
    }

    private void afterScouts(List<Member> found) {
        save(offspring(found), HEURISTICS.cooling().reheatTo());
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
        int islands = Math.min(
                ranked.size(), Math.max(2, size / HEURISTICS.population().familySize()));
        return IntStream.range(0, size)
                .mapToObj(index -> ranked.get(index % islands).fromBest(problem).on(index % islands))
                .toList();
    }

    /** A few short runs with different numbers of launches, best first. */
    private List<Member> pilots() {
        int wanted = (int) run.parameter(AnnealStrategy.LAUNCHES);
        int centre = wanted > 0 ? wanted : Launches.first(problem);
        double length = Math.min(
                HEURISTICS.population().pilotShare() * termination.total(),
                termination.isTimed()
                        ? HEURISTICS.population().longestPilotS()
                        : HEURISTICS.population().longestPilotSteps());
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
            if (fresh.isEmpty()
                    || (round > 0
                            && (driver.mustStop() || isStarved() || termination.used() > termination.total() / 3))) {
                break;
            }
            tried.addAll(driver.apart("pilot", fresh, 0, termination.used() + length / (round == 0 ? 1 : 2)));
            int launches = Member.ranked(tried).get(0).launches();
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
        return Member.ranked(tried);
    }

    private List<Member> population(Member pilot, List<Itinerary> given) {
        List<Integer> launches =
                run.parameter(AnnealStrategy.LAUNCHES) > 0 || pilot.best().isEmpty()
                        ? List.of(pilot.launches())
                        : Launches.after(problem, pilot.best());
        List<Member> members = new ArrayList<>();
        int size = populationSize();
        int islands = 2
                * Math.max(
                        given.isEmpty() ? 1 : 2,
                        (size + HEURISTICS.population().islandSize())
                                / (2 * HEURISTICS.population().islandSize()));
        for (int index = 0; index < size; index++) {
            int island = index % islands;
            boolean fromGiven = !given.isEmpty() && island / 2 % 2 == 0;
            members.add((fromGiven ? Member.of(problem, given) : Member.empty(launches.get(island % launches.size())))
                    .on(island));
        }
        return members;
    }

    /** More work goes half to more campaigns and half to more moves each.  */
    private int populationSize() {
        if (run.parameter(AnnealStrategy.POPULATION) > 0) {
            return (int) run.parameter(AnnealStrategy.POPULATION);
        }
        double iterations = generations.capacity(termination.total() - termination.used());
        double size = Math.sqrt(Math.max(0, iterations))
                / 60
                * Math.min(1, 150.0 / problem.objects().size());
        return Math.min(MOST_MEMBERS, Generations.even((int) size + 1));
    }

    private void save(List<Member> members, double progress) {
        List<List<Itinerary>> campaigns = members.stream().map(Member::missions).toList();
        int visits = campaigns.get(0).stream()
                .mapToInt(mission -> mission.visits().size())
                .sum();
        int every = 1 + visits * campaigns.size() / MOST_SAVED_VISITS;
        run.save(
                IntStream.range(0, campaigns.size())
                        .filter(rank -> rank % every == 0)
                        .mapToObj(campaigns::get)
                        .toList(),
                Map.of(PROGRESS, progress));
    }
}
