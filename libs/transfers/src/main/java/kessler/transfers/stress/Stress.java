package kessler.transfers.stress;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.scenario.Scenario;
import kessler.transfers.stress.StressReport.StressedMission;
import kessler.transfers.stress.StressReport.StressedStart;

/**
 * Takes each mission's order of visits through sampled worlds, on time and late, and finds new dates in each. Every mission
 * and start meets the same worlds, so their differences are not the draw's.
 */
public final class Stress {
    private Stress() {}

    /**
     * The report depends on the seed, and not on the threads.
     *
     * @param missions by file name
     * @throws CancellationException soon after the thread is interrupted
     */
    public static StressReport run(
            Catalogue catalogue, Rules rules, Map<String, Mission> missions, StressOptions options, int threads) {
        requireEarth(rules);
        missions.forEach((file, mission) -> Provenance.require(file, mission, Scenario.of(catalogue, rules)));
        Rules alone = forMissionsAlone(rules.datedFor(catalogue), List.copyOf(missions.values()));
        Scenario planned = Scenario.of(catalogue, alone);
        List<Scenario> worlds = Worlds.draw(catalogue, alone, options.samples(), options.seed());
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            List<Samples> estimated = new ArrayList<>();
            missions.forEach((file, mission) -> {
                PlannedMission subject =
                        new PlannedMission(planned, mission, handsOnMjd2000(mission, missions.values(), alone));
                for (int days : StressOptions.LATE_DAYS) {
                    estimated.add(
                            Samples.of(subject, days, each(worlds, world -> subject.estimate(world, days), pool)));
                }
            });
            List<Integer> flownDays = StressOptions.LATE_DAYS.subList(0, options.flownStarts());
            List<StressedStart> starts = each(
                    estimated,
                    samples -> (flownDays.contains(samples.lateDays()) ? samples.withPercentilesFlown() : samples)
                            .summary(),
                    pool);
            List<StressedMission> stressed = new ArrayList<>();
            missions.forEach((file, mission) -> {
                int first = stressed.size() * StressOptions.LATE_DAYS.size();
                stressed.add(new StressedMission(
                        file,
                        mission.itinerary().debrisIds(),
                        mission.deltaVMps(),
                        mission.deltaVMps() * (1 + rules.get(RuleKey.DV_MARGIN)),
                        estimated.get(first).mission().propellantKg(),
                        rules.checksDescent()
                                ? Integer.valueOf((int) worlds.stream()
                                        .filter(estimated.get(first).mission()::comesDownIn)
                                        .count())
                                : null,
                        starts.subList(first, first + StressOptions.LATE_DAYS.size())));
            });
            return new StressReport(options.seed(), options.samples(), assumptions(alone, options), stressed);
        } finally {
            pool.shutdownNow();
        }
    }

    /** Throws an {@link InputException} for rules that have nothing to sample. */
    public static void requireEarth(Rules rules) {
        if (!rules.isEarth()) {
            throw new InputException("this plan is under GTOC9's rules, which have no drag, no error and no margin to"
                    + " test. Plan under the rules chemical or electric");
        }
    }

    /** With no orders and no fixed missions, with their objects vouched for, and with each servicer's place a target only if its mission removes it. */
    private static Rules forMissionsAlone(Rules rules, List<Mission> missions) {
        Set<Integer> passedIds = new HashSet<>();
        double startMjd2000 = rules.windowStartMjd2000();
        for (Mission mission : missions) {
            Mission timeline = mission;
            startMjd2000 = Math.min(startMjd2000, mission.startMjd2000());
            if (timeline.segments().get(0).phase() != Segment.Phase.STAY) {
                timeline.servicer()
                        .ifPresent(servicer -> passedIds.add(
                                rules.get(RuleKey.IN_ORBIT).get(servicer).atId()));
            }
        }
        return rules.toBuilder()
                .clear(RuleKey.FIXED_MISSIONS)
                .clear(RuleKey.SEQUENCES)
                .mustRemove(missions.stream()
                        .flatMap(mission -> mission.itinerary().debrisIds().stream())
                        .collect(Collectors.toSet()))
                .mustNotRemove(passedIds)
                .windowStartMjd2000(startMjd2000)
                .build();
    }

    /** When a launch must be over for the one that takes its turn. Each takes the turn that came free first. */
    private static double handsOnMjd2000(Mission mission, Collection<Mission> all, Rules rules) {
        PriorityQueue<Mission> underWay = new PriorityQueue<>(Comparator.comparingDouble(Mission::endMjd2000));
        for (Mission next : all.stream()
                .filter(Mission::isLaunched)
                .sorted(Comparator.comparingDouble(Mission::startMjd2000))
                .toList()) {
            if (underWay.size() == rules.concurrentMissions()
                    && underWay.remove().equals(mission)) {
                return next.startMjd2000() - rules.missionGapDays();
            }
            underWay.add(next);
        }
        return Double.POSITIVE_INFINITY;
    }

    private static List<String> assumptions(Rules rules, StressOptions options) {
        return List.of(
                "Each sample has a weak, mean or strong solar cycle, in equal shares; a drag on the servicer that is"
                        + " within a factor of " + Worlds.DRAG_SPREAD
                        + " of the model's in two samples of three; and an"
                        + " error in each object's node, as large as the hindcast's, which grows with the age of its elements.",
                "Each mission keeps its order, its kits and its propellant, and gets new dates by itself, as if the sample's orbits"
                        + " were known at its start. It may start later than its date, never sooner, and must end by "
                        + Epochs.toDate(rules.windowEndMjd2000())
                        + ", and in time for any launch that waits for it under concurrent_missions.",
                options.flownStarts() > 0
                        ? "Every sample is estimated, as the flown plan's Δv plus the change in its estimate. The samples at"
                                + " the two percentiles are then flown, though not validated, "
                                + (options.flownStarts() < StressOptions.LATE_DAYS.size()
                                        ? "for the starts that there is time for. "
                                        : "for every start. ")
                                + "The counts rest on estimates."
                        : "Every figure is an estimate: the flown plan's Δv plus the change in its estimate.",
                "A sample is covered if it burns no more propellant than the mission carries, margin included. One that"
                        + " cannot be flown is not covered, and ranks as the dearest.");
    }

    private static <T, R> List<R> each(List<T> items, Function<T, R> work, ExecutorService pool) {
        try {
            List<R> results = new ArrayList<>();
            for (Future<R> result : pool.invokeAll(items.stream()
                    .<Callable<R>>map(item -> () -> work.apply(item))
                    .toList())) {
                results.add(result.get());
            }
            return results;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the stress test was interrupted");
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }
}
