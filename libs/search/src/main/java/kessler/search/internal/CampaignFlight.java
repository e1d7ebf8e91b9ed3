package kessler.search.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;
import kessler.orbits.Visit;
import kessler.search.Workers;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/** Flies a campaign's missions side by side, each in its own share of the calendar, and remembers what flew. */
public final class CampaignFlight {
    private static final double MARGIN_DAYS = 1e-6;
    private static final int MOST_REMEMBERED = 500;

    /**
     * New missions that keep every rule.
     *
     * @param whole whether they visit all that was planned
     */
    public record Result(List<Mission> missions, boolean whole) {}

    private record Flown(FlightTask task, Mission mission) {}

    private final Problem problem;
    private final Workers workers;
    private final Corrections corrections;
    private final Map<List<Integer>, List<Flown>> remembered = new HashMap<>();

    CampaignFlight(Problem problem, Workers workers) {
        this.problem = problem;
        this.workers = workers;
        corrections = new Corrections(problem);
    }

    Corrections corrections() {
        return corrections;
    }

    Result fly(List<Itinerary> itineraries, int effort, BooleanSupplier abandon) {
        if (remembered.size() > MOST_REMEMBERED) {
            remembered.clear();
        }
        List<Mission> missions = new ArrayList<>();
        List<FlightTask> tasks = tasksFor(itineraries, effort);
        while (!tasks.isEmpty()) {
            // The longest first, so that the workers finish together.
            List<FlightTask> fresh = tasks.stream()
                    .filter(task -> !wasFlown(task))
                    .sorted(Comparator.comparingInt(
                            task -> -task.itinerary().visits().size()))
                    .toList();
            List<Optional<FlightOutcome>> outcomes = fresh.isEmpty() ? List.of() : workers.fly(fresh, abandon);
            List<FlightTask> again = new ArrayList<>();
            for (FlightTask task : tasks) {
                int index = fresh.indexOf(task);
                Optional<FlightOutcome> outcome = index < 0 ? Optional.empty() : outcomes.get(index);
                if (outcome.orElse(null) instanceof FlightOutcome.Flown flown) {
                    remember(task, flown.mission());
                }
                Optional<Mission> lightest = lightest(task);
                lightest.ifPresent(missions::add);
                if (lightest.isEmpty() && outcome.orElse(null) instanceof FlightOutcome.Unflyable unflyable) {
                    corrections.learnUnflyable(task.itinerary(), unflyable.legIndex());
                    longerPart(task, unflyable.legIndex()).ifPresent(again::add);
                }
            }
            tasks = again;
        }
        missions.forEach(corrections::learn);
        List<Mission> kept = new Trimming(problem).withinLimits(missions);
        int planned =
                itineraries.stream().mapToInt(plan -> plan.visits().size()).sum();
        return new Result(kept, Problem.removedBy(kept).size() == planned);
    }

    /** Neighbours share the spare time between them equally. */
    private List<FlightTask> tasksFor(List<Itinerary> itineraries, int effort) {
        List<FlightTask> tasks = new ArrayList<>();
        double gapDays = problem.rules().missionGapDays();
        List<List<Itinerary>> byTrack = Track.share(problem.tracks(), itineraries, problem.rules());
        for (int track = 0; track < byTrack.size(); track++) {
            List<Itinerary> queue = byTrack.get(track);
            double earliestMjd2000 = problem.tracks().get(track).startMjd2000();
            for (int index = 0; index < queue.size(); index++) {
                double latestMjd2000 = problem.tracks().get(track).endMjd2000();
                if (index + 1 < queue.size()) {
                    double middle = (queue.get(index).endMjd2000()
                                    + queue.get(index + 1).startMjd2000()
                                    - gapDays)
                            / 2;
                    latestMjd2000 = Math.min(latestMjd2000, middle);
                }
                tasks.add(new FlightTask(queue.get(index), earliestMjd2000, latestMjd2000, effort));
                earliestMjd2000 = Math.max(earliestMjd2000, latestMjd2000 + gapDays + MARGIN_DAYS);
            }
        }
        return tasks;
    }

    private static Optional<FlightTask> longerPart(FlightTask task, int brokenLeg) {
        List<Visit> visits = task.itinerary().visits();
        if (visits.size() == 1) {
            return Optional.empty();
        }
        List<Visit> part = 2 * (brokenLeg + 1) >= visits.size()
                ? visits.subList(0, brokenLeg + 1)
                : visits.subList(brokenLeg + 1, visits.size());
        return Optional.of(new FlightTask(new Itinerary(part), task.earliestMjd2000(), task.latestMjd2000(), 0));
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
                        && mission.endMjd2000() <= task.latestMjd2000() + MARGIN_DAYS / 4)
                .min(Comparator.comparingDouble(Mission::launchMassKg));
    }
}
