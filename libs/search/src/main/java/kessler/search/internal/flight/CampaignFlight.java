package kessler.search.internal.flight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.model.Figures;
import kessler.search.internal.model.SearchProblem;
import kessler.search.job.Workers;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.model.MissionPart;

/** Flies a campaign's missions side by side, each in its own share of the calendar, and remembers what flew. */
public final class CampaignFlight {

    private static final int MOST_REMEMBERED = 500;

    /** Of a first flight, and of the next if that fails or is too heavy. */
    private static final double SLACK = 0.5;

    private static final double MORE_SLACK = 5;

    /** A long campaign is passed on each time that so many times as many missions have come in. */
    private static final double GROWTH = 1.25;

    /**
     * New missions that keep every rule.
     *
     * @param whole whether they visit all that was planned
     * @param faults what kept missions from being flown, in sentences
     * @param work what had to be flown for it, in quick flights of a usual leg
     */
    public record Result(List<Mission> missions, boolean whole, List<Fault> faults, double work) {}

    /** Why an order cannot be flown, in a sentence, and whether the user chose it. */
    public record Fault(String reason, boolean chosen) {}

    private record Flown(FlightTask task, Mission mission) {}

    private final SearchProblem problem;
    private final Workers workers;
    private final Figures figures;
    private final Corrections corrections;
    private final Trimming trimming;
    private final Map<List<Integer>, List<Flown>> remembered = new HashMap<>();

    CampaignFlight(SearchProblem problem, Workers workers, Corrections corrections, Figures figures) {
        this.problem = problem;
        this.workers = workers;
        this.corrections = corrections;
        this.figures = figures;
        trimming = new Trimming(problem);
    }

    /** The listener hears of the missions so far while others still fly. */
    Result fly(List<Itinerary> itineraries, int effort, BooleanSupplier abandon, Consumer<List<Mission>> listener) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        List<Mission> missions = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        Map<FlightTask, FlightTask> roomier = new LinkedHashMap<>();
        for (FlightTask task : FlightTasks.of(problem, itineraries, effort)) {
            roomier.put(FlightTasks.narrowed(problem, task, SLACK), FlightTasks.narrowed(problem, task, MORE_SLACK));
        }
        List<FlightTask> tasks = List.copyOf(roomier.keySet());
        double work = 0;
        while (!tasks.isEmpty()) {
            Map<FlightTask, FlightOutcome> outcomes = flyNew(
                    tasks,
                    abandon,
                    sofar -> listener.accept(trimming.withinLimits(
                            Stream.concat(missions.stream(), sofar.stream()).toList())));
            work += outcomes.keySet().stream()
                    .mapToDouble(
                            task -> FlightPolicy.workOf(task.itinerary()) * FlightPolicy.inQuickFlights(task.effort()))
                    .sum();
            List<FlightTask> again = new ArrayList<>();
            for (FlightTask task : tasks) {

                Optional<Mission> best = best(task);
                Optional<FlightOutcome.Unflyable> failure = best.isPresent()
                        ? best.flatMap(this::tooHeavy)
                        : Optional.ofNullable(outcomes.get(task))
                                .filter(FlightOutcome.Unflyable.class::isInstance)
                                .map(FlightOutcome.Unflyable.class::cast);
                if (failure.isEmpty()) {
                    best.ifPresent(missions::add);
                    continue;
                }
                best.ifPresent(corrections::learn);
                FlightTask retry = roomier.getOrDefault(task, task);
                if (!retry.equals(task)) {
                    again.add(retry);
                    continue;
                }
                if (best.isEmpty()) {
                    corrections.learnUnflyable(task.itinerary(), failure.get());
                }
                faults.add(new Fault(
                        "the order " + task.itinerary().debrisIds() + " cannot be flown: "
                                + failure.get().reason(),
                        problem.assignmentOf(task.itinerary()).closed()));
                FlightTasks.longerPart(
                                problem,
                                task,
                                failure.get().part(),
                                failure.get().visit())
                        .ifPresent(again::add);
            }
            tasks = again;
        }
        missions.forEach(corrections::learn);
        List<Mission> kept = trimming.withinLimits(missions);
        int planned =
                itineraries.stream().mapToInt(plan -> plan.debrisIds().size()).sum();
        return new Result(kept, SearchProblem.removedBy(kept).size() == planned, faults, work);
    }

    /** The outcomes of those tasks that have not been flown before, and are not abandoned. */
    private Map<FlightTask, FlightOutcome> flyNew(
            List<FlightTask> tasks, BooleanSupplier abandon, Consumer<List<Mission>> listener) {
        if (abandon.getAsBoolean()) {
            return Map.of();
        }
        // The longest first, so that the workers finish together.
        List<FlightTask> fresh = FlightTasks.longestFirst(tasks).stream()
                .filter(task -> !wasFlown(task))
                .toList();
        Map<FlightTask, FlightOutcome> outcomes = new HashMap<>();
        Set<Integer> passedOnAt = IntStream.iterate(
                        1, count -> count < fresh.size(), count -> (int) Math.ceil(GROWTH * count))
                .boxed()
                .collect(Collectors.toSet());
        workers.fly(fresh, abandon, (task, outcome) -> {
            outcomes.put(task, outcome);
            if (outcome instanceof FlightOutcome.Flown flown) {
                remember(task, flown.mission());
                figures.add(Figures.MISSIONS_FLOWN, 1);
            }
            if (passedOnAt.contains(outcomes.size()) && !abandon.getAsBoolean()) {
                listener.accept(
                        tasks.stream().flatMap(each -> best(each).stream()).toList());
            }
        });
        return outcomes;
    }

    private void remember(FlightTask task, Mission mission) {
        remembered
                .computeIfAbsent(task.itinerary().debrisIds(), ids -> new ArrayList<>())
                .add(new Flown(task, mission));
    }

    private List<Flown> flightsOf(FlightTask task) {
        return remembered.getOrDefault(task.itinerary().debrisIds(), List.of());
    }

    /** Whether the same plan has flown with the same care, in as much room or more, and kept within this room. */
    private boolean wasFlown(FlightTask task) {
        return flightsOf(task).stream()
                .anyMatch(flown -> flown.task().equals(task)
                        || (flown.task().itinerary().equals(task.itinerary())
                                && flown.task().effort() == task.effort()
                                && flown.task().earliestMjd2000() <= task.earliestMjd2000()
                                && flown.task().latestMjd2000() >= task.latestMjd2000()
                                && fits(flown.mission(), task)));
    }

    private static boolean fits(Mission mission, FlightTask task) {
        return mission.startMjd2000() >= task.earliestMjd2000()
                && mission.endMjd2000() <= task.latestMjd2000() + FlightTasks.MARGIN_DAYS / 4;
    }

    /** The best flight so far of this sequence that fits the task's dates. */
    private Optional<Mission> best(FlightTask task) {
        return flightsOf(task).stream()
                .map(Flown::mission)
                .filter(mission -> fits(mission, task))
                .min(Comparator.comparing(trimming::isTooHeavy)
                        .thenComparingDouble(mission -> problem.costs().spentMeur(List.of(mission))
                                + problem.costs().lateMeur(mission.itinerary()))
                        .thenComparingDouble(problem.assignmentOf(task.itinerary())::propellantKg));
    }

    /** The failure of a mission that is too heavy, and cannot be cut back as it was flown. */
    private Optional<FlightOutcome.Unflyable> tooHeavy(Mission mission) {
        return trimming.whyTooHeavy(mission)
                .filter(reason -> trimming.shorter(mission).isEmpty())
                .map(reason -> new FlightOutcome.Unflyable(MissionPart.WHOLE, 0, reason));
    }
}
