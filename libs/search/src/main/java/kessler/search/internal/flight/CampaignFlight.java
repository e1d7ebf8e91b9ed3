package kessler.search.internal.flight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Vehicle;
import kessler.search.job.Workers;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/** Flies a campaign's missions side by side, each in its own share of the calendar, and remembers what flew. */
public final class CampaignFlight {

    private static final int MOST_REMEMBERED = 500;

    /** So much of a flight that was abandoned is taken to have been done, unless that would quicken the pace. */
    private static final double ABANDONED_SHARE = 0.25;

    /**
     * New missions that keep every rule.
     *
     * @param whole whether they visit all that was planned
     * @param faults what kept a chosen order from being flown, in sentences
     */
    public record Result(List<Mission> missions, boolean whole, List<String> faults) {}

    private record Flown(FlightTask task, Mission mission) {}

    private final SearchProblem problem;
    private final Workers host;
    private final Pace pace;
    private final Corrections corrections;
    private final Trimming trimming;
    private final Map<List<Integer>, List<Flown>> remembered = new HashMap<>();

    CampaignFlight(SearchProblem problem, Workers host, Corrections corrections, Pace pace) {
        this.problem = problem;
        this.host = host;
        this.corrections = corrections;
        this.pace = pace;
        trimming = new Trimming(problem);
    }

    /** How many times as long as a quick flight one with this effort takes. */
    static double inQuickFlights(int effort) {
        return 0.7 + 0.17 * (1 << effort);
    }

    /** Flies the plan or, if it is more work than this, the first visits of its longest missions. */
    Result fly(List<Itinerary> itineraries, int effort, double mostWork, BooleanSupplier abandon) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        List<Mission> missions = new ArrayList<>();
        List<String> faults = new ArrayList<>();
        List<FlightTask> tasks = FlightTasks.cutTo(problem, mostWork, FlightTasks.of(problem, itineraries, effort));
        while (!tasks.isEmpty()) {
            // The longest first, so that the workers finish together.
            List<FlightTask> fresh = FlightTasks.longestFirst(tasks).stream()
                    .filter(task -> !wasFlown(task))
                    .toList();
            List<Optional<FlightOutcome>> outcomes = fresh.isEmpty() ? List.of() : timed(fresh, abandon);
            List<FlightTask> again = new ArrayList<>();
            for (FlightTask task : tasks) {
                int index = fresh.indexOf(task);
                Optional<FlightOutcome> outcome = index < 0 ? Optional.empty() : outcomes.get(index);
                if (outcome.orElse(null) instanceof FlightOutcome.Flown flown) {
                    remember(task, flown.mission());
                }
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
                } else if (outcome.orElse(null) instanceof FlightOutcome.Unflyable unflyable) {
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
        return new Result(kept, SearchProblem.removedBy(kept).size() == planned, faults);
    }

    private List<Optional<FlightOutcome>> timed(List<FlightTask> tasks, BooleanSupplier abandon) {
        long startNs = System.nanoTime();
        List<Optional<FlightOutcome>> outcomes =
                new ArrayList<>(java.util.Collections.nCopies(tasks.size(), Optional.empty()));
        host.fly(tasks, abandon, (task, outcome) -> outcomes.set(tasks.indexOf(task), Optional.of(outcome)));
        double seconds = (System.nanoTime() - startNs) / 1e9;
        double doneWork = 0;
        double abandonedWork = 0;
        for (int index = 0; index < tasks.size(); index++) {
            double work = FlightTasks.workOf(tasks.get(index))
                    * inQuickFlights(tasks.get(index).effort());
            if (outcomes.get(index).isPresent()) {
                doneWork += work;
            } else {
                abandonedWork += work;
            }
        }
        pace.learn(doneWork + Math.min(ABANDONED_SHARE * abandonedWork, seconds / pace.secondsFor(1)), seconds);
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

    private boolean wasFlown(FlightTask task) {
        return flightsOf(task).stream().anyMatch(flown -> flown.task().equals(task));
    }

    /** The best flight so far of this sequence that fits the task's dates. */
    private Optional<Mission> lightest(FlightTask task) {
        return flightsOf(task).stream()
                .map(Flown::mission)
                .filter(mission -> mission.startMjd2000() >= task.earliestMjd2000()
                        && mission.endMjd2000() <= task.latestMjd2000() + FlightTasks.MARGIN_DAYS / 4)
                .min(Comparator.comparingDouble(problem.vehicleOf(task.itinerary())::propellantKg));
    }
}
