package kessler.search.internal.flight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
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
import kessler.search.internal.model.Vehicle;
import kessler.search.job.Workers;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/** Flies a campaign's missions side by side, each in its own share of the calendar, and remembers what flew. */
public final class CampaignFlight {

    private static final int MOST_REMEMBERED = 500;

    /** A long campaign is passed on each time that so many times as many missions have come in. */
    private static final double GROWTH = 1.25;

    /**
     * New missions that keep every rule.
     *
     * @param whole whether they visit all that was planned
     * @param faults what kept a chosen order from being flown, in sentences
     * @param work what had to be flown for it, in quick flights of a usual leg
     */
    public record Result(List<Mission> missions, boolean whole, List<String> faults, double work) {}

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
        List<String> faults = new ArrayList<>();
        List<FlightTask> tasks = FlightTasks.of(problem, itineraries, effort);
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

                Optional<Mission> lightest = lightest(task);
                Vehicle vehicle = problem.vehicleOf(task.itinerary());
                String order = "the order " + task.itinerary().debrisIds() + " cannot be flown: ";
                if (lightest.filter(mission -> trimming.isTooHeavy(mission)
                                && trimming.shorter(mission).isEmpty())
                        .isPresent()) {
                    corrections.learn(lightest.get());
                    if (vehicle.closed()) {
                        faults.add(order + "it takes "
                                + (long) Math.ceil(vehicle.propellantKg(lightest.get()))
                                + " kg of propellant, and the tank holds "
                                + Math.round(vehicle.tankKg())
                                + ". Give it more, or allow more time by max_leg_days and window_end");
                    }
                    FlightTasks.longerPart(
                                    problem, task, task.itinerary().visits().size() - 2)
                            .ifPresent(again::add);
                } else if (lightest.isPresent()) {
                    missions.add(lightest.get());
                } else if (outcomes.get(task) instanceof FlightOutcome.Unflyable unflyable) {
                    corrections.learnUnflyable(task.itinerary(), unflyable.legIndex());
                    if (vehicle.closed()) {
                        faults.add(order + unflyable.reason());
                    }
                    FlightTasks.longerPart(problem, task, unflyable.legIndex()).ifPresent(again::add);
                }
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
                        tasks.stream().flatMap(each -> lightest(each).stream()).toList());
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
    private Optional<Mission> lightest(FlightTask task) {
        return flightsOf(task).stream()
                .map(Flown::mission)
                .filter(mission -> fits(mission, task))
                .min(Comparator.comparingDouble(problem.vehicleOf(task.itinerary())::propellantKg));
    }
}
