package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.SearchRun;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;

/**
 * The course of one run: pilots give an early flown campaign, a population evolves or, with too little time for that, a
 * few campaigns are cooled once; and the best is flown, corrected and flown again.
 *
 * <p>A given campaign joins the population only if it beats the pilots. Otherwise the search goes as it would from
 * nothing, and the given one is one more to choose from at the end.
 */
final class AnnealRun {
    private static final String PROGRESS = "progress";
    private static final String EVOLVING = "evolving";
    private static final String CONVERGED = "converged";
    private static final int MOST_SAVED_VISITS = 4000;
    private static final double SAVED_EVERY = 0.02;

    /** In seconds or steps. With no objects to choose, only the boundaries between missions are left to move. */
    private static final double DATES_ONLY_LENGTH = 2;

    /** A shorter evolution would be mostly messages. */
    private static final double LEAST_EVOLUTION_S = 2;

    /** A smaller share of the price is no gain. */
    private static final double SAME_PRICE = 1e-4;

    private final SearchRun run;
    private final SearchProblem problem;
    private final Termination termination;
    private final Generations generations;
    private final Finish finish;
    private final AnnealDriver driver;

    private double savedProgress = -1;

    AnnealRun(SearchRun run) {
        this.run = run;
        problem = run.problem();
        termination = run.termination();
        generations = new Generations(run);
        finish = new Finish(run, generations);
        driver = new AnnealDriver(run, generations);
    }

    void plan() {
        boolean datesOnly = problem.targets().isEmpty()
                || (problem.mostLaunches() == 0 && problem.committed().stream().allMatch(Assignment::closed));
        List<Member> saved = run.options().saved().campaigns().stream()
                .filter(missions -> !missions.isEmpty())
                .map(missions -> Member.of(problem, missions))
                .toList();
        List<Member> given = run.options().given().isEmpty()
                ? List.of()
                : List.of(Member.of(problem, run.options().given()));
        if (datesOnly) {
            finish.hasConverged();
            finish.run(
                    driver.apart(
                            Generations.SEARCH, List.of(Member.empty(0)), 0, termination.used() + DATES_ONLY_LENGTH),
                    List.of());
        } else if (saved.isEmpty()) {
            search(given);
        } else {
            List<Member> last = resumed(saved);
            finish.run(last, given);
        }
    }

    private void search(List<Member> given) {
        List<Mission> standing = run.flights().best().missions();
        double givenMeur =
                standing.isEmpty() ? Double.POSITIVE_INFINITY : problem.costs().lossMeur(standing);
        Pilots pilots = new Pilots(run, generations, driver);
        List<Member> first = pilots.grown(pilots.run(this::isStarved), this::isStarved);
        finish.flyEarly(first);
        List<Member> found = pilots.warmed(first, () -> !mayEvolve(first.get(0)), this::isStarved);
        finish.keepUp(found);
        Member pilot = found.get(0);
        List<Member> seeds = givenMeur < pilot.lossMeur() ? given : List.of();
        List<Member> last;
        if (mayEvolve(pilot)) {
            last = evolved(found, seeds);
        } else if (isStarved()) {
            Member start = seeds.isEmpty() ? pilot.fromBest(problem) : seeds.get(0);
            last = cooled(Collections.nCopies(2, start), HEURISTICS.cooling().starvedFrom());
        } else {
            last = cooled(population(pilot, seeds), 0);
        }
        finish.run(
                last,
                Stream.concat(Stream.of(pilot).filter(member -> member.visits() > 0), given.stream())
                        .toList());
    }

    private List<Member> resumed(List<Member> saved) {
        double progress = run.options().saved().figure(PROGRESS);
        if (run.options().saved().figure(EVOLVING) == 0) {
            return cooled(saved, progress);
        }
        List<Member> members = driver.firmed(saved);
        return evolution(members.get(0), this::end).breed(members, progress, this::afterGeneration);
    }

    /**
     * A small problem gets only a part of the time, and then twice as much for a new population. If that finds nothing
     * better, the search has converged.
     */
    private List<Member> evolved(List<Member> pilots, List<Member> seeds) {
        List<Member> best = List.of();
        List<Member> start = Stream.concat(pilots.stream(), (seeds.isEmpty() ? seeds : driver.firmed(seeds)).stream())
                .toList();
        Member leader = pilots.get(0);
        for (double iterations = Effort.ampleIterations(problem.objects().size()); ; iterations *= 2) {
            double left = end() - termination.used();
            double part = Math.max(LEAST_EVOLUTION_S, left * iterations / generations.capacity(left));
            boolean isLast = !termination.isTimed() || 3 * part > left;
            double partEnd = termination.used() + part;
            Evolution evolution = evolution(leader, isLast ? this::end : () -> partEnd);
            List<Member> members = Member.ranked(
                    evolution.breed(evolution.founders(start, leader, finish::keepUp), 0, this::afterGeneration));
            boolean converged = !best.isEmpty() && !isBetter(members.get(0), leader);
            best = Member.ranked(Stream.concat(best.stream(), members.stream()).toList());
            if (isLast || driver.mustStop()) {
                return best;
            }
            if (converged) {
                run.figure(CONVERGED, 1);
                finish.hasConverged();
                return best;
            }
            leader = best.get(0);
            start = List.of();
        }
    }

    private static boolean isBetter(Member one, Member other) {
        return Member.BY_MERIT.compare(one, other) < 0
                && (one.lawful() != other.lawful()
                        || one.lossMeur() < (1 - SAME_PRICE) * other.lossMeur()
                        || one.bestPrice() < (1 - SAME_PRICE) * other.bestPrice());
    }

    private Evolution evolution(Member sample, DoubleSupplier end) {
        return new Evolution(run, generations, driver, objects(sample), end);
    }

    /** Of a large catalogue only those near a campaign's planes are in play. */
    private int objects(Member sample) {
        return Math.max(1, Math.min(problem.objects().size(), 2 * sample.visits()));
    }

    private boolean mayEvolve(Member pilot) {
        double left = end() - termination.used();
        return pilot.visits() > 0
                && (termination.isTimed() || left >= HEURISTICS.evolution().leastSteps())
                && new Effort(generations.capacity(left), objects(pilot)).allowsEvolution();
    }

    /** Whether the time that is left is too short to build a campaign from nothing again. */
    private boolean isStarved() {
        return termination.isTimed()
                && generations.capacity(end() - termination.used())
                        < HEURISTICS.cooling().leastMoves()
                                * Math.min(
                                        problem.objects().size(),
                                        HEURISTICS.repair().usualLegs());
    }

    /** The search is over when so much of the limit is used. */
    private double end() {
        return termination.totalBut(run.flights().policy().reserveS());
    }

    private void afterGeneration(List<Member> members, double progress) {
        if (progress < 1 && Math.abs(progress - savedProgress) >= SAVED_EVERY) {
            save(members.stream().map(Member::bestItineraries).toList(), progress, true);
        }

        finish.keepUp(members);
    }

    /** The last of each, and the best that any was on the way, which a hot anneal may well leave for good. */
    private List<Member> cooled(List<Member> members, double startProgress) {
        List<Member> seen = new ArrayList<>();
        List<Member> last = driver.together(members, startProgress, end(), (stage, progress) -> {
            List<Member> next = new ArrayList<>(stage);
            next.sort(Comparator.comparingDouble(Member::meanPrice));
            // A hot campaign's price says little of where it will end.
            if (progress > HEURISTICS.cooling().cullFrom()) {
                next.set(next.size() - 1, next.get(0));
            }
            save(next.stream().map(Member::missions).toList(), progress, false);
            seen.add(Collections.min(stage, Member.BY_MERIT));
            finish.keepUp(seen);
            return next;
        });
        return Stream.concat(last.stream(), seen.stream().min(Member.BY_MERIT).stream())
                .toList();
    }

    /** To cool once: with the pilot's number of launches and its neighbours, and half from the seed if there is one. */
    private List<Member> population(Member pilot, List<Member> seeds) {
        int set = (int) run.parameter(AnnealStrategy.POPULATION);
        int size = set > 0
                ? set
                : new Effort(generations.capacity(end() - termination.used()), objects(pilot)).cooledPopulation();
        List<Integer> others = run.parameter(AnnealStrategy.LAUNCHES) > 0
                ? List.of(pilot.launches())
                : Launches.beside(problem, pilot);
        return IntStream.range(0, size)
                .mapToObj(index -> !seeds.isEmpty() && index < (size + 1) / 2
                        ? seeds.get(0)
                        : Member.empty(index % 2 == 0 ? pilot.launches() : others.get(index / 2 % others.size())))
                .toList();
    }

    private void save(List<List<Itinerary>> campaigns, double progress, boolean evolving) {
        int visits = campaigns.get(0).stream()
                .mapToInt(mission -> mission.visits().size())
                .sum();
        int every = 1 + visits * campaigns.size() / MOST_SAVED_VISITS;
        savedProgress = progress;
        run.save(
                IntStream.range(0, campaigns.size())
                        .filter(rank -> rank % every == 0)
                        .mapToObj(campaigns::get)
                        .toList(),
                Map.of(PROGRESS, progress, EVOLVING, evolving ? 1.0 : 0.0));
    }
}
