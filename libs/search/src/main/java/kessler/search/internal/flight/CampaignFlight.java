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
import kessler.orbits.Visit;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;

/** Flies a campaign's missions side by side, each in its own share of the calendar, and remembers what flew. */
public final class CampaignFlight {
    private static final double MARGIN_DAYS = 1e-6;
    private static final int MOST_REMEMBERED = 500;

    /** So much of a flight that was abandoned is taken to have been done. */
    private static final double ABANDONED_SHARE = 0.25;

    /**
     * New missions that keep every rule.
     *
     * @param whole whether they visit all that was planned
     */
    public record Result(List<Mission> missions, boolean whole) {}

    private record Flown(FlightTask task, Mission mission) {}

    private final SearchProblem problem;
    private final FlightHost host;
    private final Pace pace;
    private final Corrections corrections;
    private final Map<List<Integer>, List<Flown>> remembered = new HashMap<>();

    CampaignFlight(SearchProblem problem, FlightHost host, Corrections corrections, Pace pace) {
        this.problem = problem;
        this.host = host;
        this.corrections = corrections;
        this.pace = pace;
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
        List<FlightTask> tasks = cutTo(mostWork, tasksFor(itineraries, effort));
        while (!tasks.isEmpty()) {
            // The longest first, so that the workers finish together.
            List<FlightTask> fresh =
                    longestFirst(tasks).stream().filter(task -> !wasFlown(task)).toList();
            List<Optional<FlightOutcome>> outcomes = fresh.isEmpty() ? List.of() : timed(fresh, abandon);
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
        return new Result(kept, SearchProblem.removedBy(kept).size() == planned);
    }

    private List<Optional<FlightOutcome>> timed(List<FlightTask> tasks, BooleanSupplier abandon) {
        long startNs = System.nanoTime();
        List<Optional<FlightOutcome>> outcomes = host.fly(tasks, abandon);
        double work = 0;
        for (int index = 0; index < tasks.size(); index++) {
            double share = outcomes.get(index).isPresent() ? 1 : ABANDONED_SHARE;
            work += share
                    * workOf(tasks.get(index))
                    * inQuickFlights(tasks.get(index).effort());
        }
        pace.learn(work, (System.nanoTime() - startNs) / 1e9);
        return outcomes;
    }

    /** No mission gets over half the work, so that two workers share it. What must be removed is never cut off. */
    private List<FlightTask> cutTo(double mostWork, List<FlightTask> tasks) {
        if (tasks.stream().mapToDouble(CampaignFlight::workOf).sum() <= mostWork) {
            return tasks;
        }
        List<FlightTask> kept = new ArrayList<>();
        double leftWork = mostWork;
        for (FlightTask task : longestFirst(tasks)) {
            List<Visit> visits = task.itinerary().visits();
            double share = Math.min(leftWork, mostWork / Math.min(2, tasks.size())) / workOf(task);
            int count = visits.size();
            while (count > Math.max(kept.isEmpty() ? 2 : 0, share * visits.size())
                    && !problem.mustGo(visits.get(count - 1).debrisId())) {
                count--;
            }
            if (count > 0) {
                kept.add(new FlightTask(
                        new Itinerary(visits.subList(0, count)),
                        task.earliestMjd2000(),
                        task.latestMjd2000(),
                        task.effort()));
                leftWork -= workOf(task) * count / visits.size();
            }
        }
        return kept;
    }

    private static double workOf(FlightTask task) {
        return Pace.workOf(List.of(task.itinerary()));
    }

    private static List<FlightTask> longestFirst(List<FlightTask> tasks) {
        return tasks.stream()
                .sorted(Comparator.comparingInt(
                        task -> -task.itinerary().visits().size()))
                .toList();
    }

    /** Neighbours share the spare time between them equally. */
    private List<FlightTask> tasksFor(List<Itinerary> itineraries, int effort) {
        List<FlightTask> tasks = new ArrayList<>();
        double gapDays = problem.rules().missionGapDays();
        List<List<Itinerary>> byWindow = FreeWindow.share(problem.windows(), itineraries, problem.rules());
        for (int window = 0; window < byWindow.size(); window++) {
            List<Itinerary> queue = byWindow.get(window);
            double earliestMjd2000 = problem.windows().get(window).startMjd2000();
            for (int index = 0; index < queue.size(); index++) {
                double latestMjd2000 = problem.windows().get(window).endMjd2000();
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
