package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.search.internal.SearchRun;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Termination;

/**
 * A population of finished campaigns that breed, within a part of the run's limit.
 *
 * <p>Founders come from short anneals. A child is a {@link Splice} of two or three members, repaired by a short anneal. Survivors
 * must keep a distance from one another that shrinks to nothing by the end, so that no one shape takes over before the
 * others have given what is good in them.
 */
final class Evolution {
    private static final Heuristics.Evolution SETTINGS = HEURISTICS.evolution();
    private static final int FOUNDING_ROUNDS = 3;

    /** The listener also hears of the stages of a longer round, so that flights keep up with its estimates. */
    private static final double LONGEST_UNHEARD_S = 15;

    /** So many campaigns give a number of launches a fair trial. */
    private static final int FAIR_TRIAL = 6;

    private final SearchRun run;
    private final SearchProblem problem;
    private final Termination termination;
    private final Generations generations;
    private final AnnealDriver driver;
    private final Diversity diversity;
    private final boolean launchesAreSet;
    private final int objects;
    private final double begin;
    private final DoubleSupplier end;

    /** Takes from now until so much of the limit is used, which may change as the pace of flight is learned. */
    Evolution(SearchRun run, Generations generations, AnnealDriver driver, int objects, DoubleSupplier end) {
        this.run = run;
        this.generations = generations;
        this.driver = driver;
        this.objects = objects;
        problem = run.problem();
        termination = run.termination();
        diversity = new Diversity(problem);
        launchesAreSet = run.parameter(AnnealStrategy.LAUNCHES) > 0;
        begin = termination.used();
        this.end = end;
    }

    /** These campaigns and new ones. Each round is sized by the pace of the last, so it grows to fill the workers. */
    List<Member> founders(List<Member> known, Member leader, Consumer<List<Member>> listener) {
        List<Member> members = new ArrayList<>(known);
        double share = SETTINGS.foundingShare() * span();
        int rounds = termination.isTimed() ? FOUNDING_ROUNDS : (int) Math.max(1, Math.min(FOUNDING_ROUNDS, share / 2));
        for (int round = 0; round < rounds && !driver.mustStop(); round++) {
            List<Integer> counts = foundingLaunches(members, leader, round);
            int size = termination.isTimed() ? Generations.even(size() * 2 / 5 + 1) : size();
            List<Member> fresh = IntStream.range(0, size)
                    .mapToObj(index -> Member.empty(counts.get(index % counts.size())))
                    .toList();
            double longest = termination.isTimed()
                    ? SETTINGS.longestFounder() * size * (double) effort().litterIterations() / generations.capacity(1)
                    : SETTINGS.longestFounder();
            double length = Math.min(longest, share / rounds);
            boolean isLong = termination.isTimed() && length > LONGEST_UNHEARD_S;
            members.addAll(driver.apart(
                    Generations.SEARCH, fresh, 0, termination.used() + length, isLong ? listener : stage -> {}));
            generations.recombined(members).ifPresent(child -> members.addAll(driver.firmed(List.of(child))));
            listener.accept(members);
        }
        return members;
    }

    /** The numbers of launches to found campaigns with, each as often as it deserves. */
    private List<Integer> foundingLaunches(List<Member> members, Member first, int round) {
        if (launchesAreSet) {
            return List.of(first.launches());
        }
        if (round == 0) {
            List<Integer> others = Launches.beside(problem, first);
            return List.of(others.get(0), first.launches(), others.get(1), others.get(0));
        }
        Niches niches = new Niches(problem, members, 0);
        int leading = niches.leader().launches();
        return worthTrying(IntStream.concat(
                IntStream.range(0, SETTINGS.rivalOneIn())
                        .map(turn -> niches.at(turn).launches()),
                IntStream.of(leading - 1, leading + 1)
                        .filter(launches -> niches.count(launches) < (launches < leading ? FAIR_TRIAL : 1))));
    }

    private List<Integer> worthTrying(IntStream launches) {
        return launches.mapToObj(count -> Launches.worthTrying(problem, count)).toList();
    }

    /** The last generation. The listener hears of each, with the progress from this start to 1. */
    List<Member> breed(List<Member> founders, double startProgress, ObjDoubleConsumer<List<Member>> listener) {
        List<Member> members = founders.stream().sorted(Member.BY_PRICE).toList();
        double firstRadius = SETTINGS.radius() * diversity.meanDistance(members) / (1 - startProgress / 2);
        double progress = startProgress;
        listener.accept(members, progress);
        while (termination.used() < end.getAsDouble() && !driver.mustStop()) {
            double used = termination.used();
            double left = end.getAsDouble() - used;
            List<Member> children = children(members, progress, radius(firstRadius, progress), left);
            progress = Math.min(1, progress + (1 - progress) * (termination.used() - used) / left);
            members = survivors(
                    Stream.concat(members.stream(), children.stream()).toList(),
                    progress,
                    radius(firstRadius, progress));
            listener.accept(members, progress);
        }
        return members;
    }

    private static double radius(double firstRadius, double progress) {
        return firstRadius * Math.max(0, 1 - progress / SETTINGS.radiusGoneAt());
    }

    /** Early children are annealed from hotter, to find shapes, and late ones from cooler, to finish them. */
    private List<Member> children(List<Member> members, double progress, double radius, double left) {
        Niches niches = new Niches(problem, members, progress);
        SplittableRandom random = generations.random().split();
        long iterations =
                termination.isTimed() ? effort().litterIterations() : (long) run.parameter(AnnealStrategy.ITERATIONS);
        int litter = (int) Math.max(1, Math.min(SETTINGS.litter(), iterations / Effort.LEAST_CHILD_ITERATIONS));
        int tasks =
                Generations.even((int) Math.min(size() / 2.0, generations.capacity(left) / (double) iterations + 1));
        List<LitterTask.Child> children = new ArrayList<>();
        ObjDoubleConsumer<Member> add = (child, from) -> children.add(new LitterTask.Child(
                driver.schedule().between(iterations / litter, from, 1),
                random.nextLong(),
                child.launches(),
                child.missions()));
        generations
                .recombinedIfDue(members)
                .ifPresent(child -> add.accept(child, HEURISTICS.cooling().firmFrom()));
        Mating mating = new Mating(problem, members, radius, random);
        double hottest = SETTINGS.firstRepair() + progress * (SETTINGS.lastRepair() - SETTINGS.firstRepair());
        for (int turn = children.size(); turn < tasks * litter; turn++) {
            add.accept(
                    Member.of(problem, child(mating, niches.at(turn), members, random)),
                    hottest + random.nextDouble(SETTINGS.repairSpread()));
        }
        return generations.grow(children, litter, driver::mustStop);
    }

    private List<Itinerary> child(Mating mating, Niches.Niche niche, List<Member> everyone, SplittableRandom random) {
        boolean strays = !launchesAreSet && random.nextInt(SETTINGS.strayOneIn()) == 0;
        int launches = strays
                ? Launches.worthTrying(problem, niche.launches() + (random.nextBoolean() ? 1 : -1))
                : niche.launches();
        return mating.child(
                mating.parent(niche.members()),
                () -> mating.parent(strays || random.nextInt(SETTINGS.rivalOneIn()) == 0 ? everyone : niche.members()),
                launches);
    }

    /** Cheapest first. A number of launches that gets no work keeps one campaign, and the best by the rules stays. */
    private List<Member> survivors(List<Member> all, double progress, double radius) {
        Niches niches = new Niches(problem, all, progress);
        List<Member> survivors = new ArrayList<>();
        for (Niches.Niche niche : niches.all()) {
            survivors.addAll(diversity.survivors(niche.members(), Math.max(1, niches.share(niche, size())), radius));
        }
        Member best = Collections.min(all, Member.BY_MERIT);
        if (!survivors.contains(best)) {
            survivors.add(best);
        }
        survivors.sort(Member.BY_PRICE);
        return survivors;
    }

    private double span() {
        return Math.max(0, end.getAsDouble() - begin);
    }

    private int size() {
        int set = (int) run.parameter(AnnealStrategy.POPULATION);
        return set > 0 ? set : effort().population();
    }

    private Effort effort() {
        return new Effort(generations.capacity(span()), objects);
    }
}
