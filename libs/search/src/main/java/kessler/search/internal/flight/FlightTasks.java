package kessler.search.internal.flight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.model.Vehicle;
import kessler.transfers.FlightTask;

/** Cuts a planned campaign into tasks for the workers that fly it. */
final class FlightTasks {
    static final double MARGIN_DAYS = 1e-6;

    private FlightTasks() {}

    /** One for each mission. Neighbours share the spare time between them equally. */
    static List<FlightTask> of(SearchProblem problem, List<Itinerary> plan, int effort) {
        List<FlightTask> tasks = new ArrayList<>();
        double gapDays = problem.rules().missionGapDays();
        for (FreeWindow.Lane lane : FreeWindow.share(problem, plan)) {
            List<Itinerary> queue = lane.missions();
            double earliestMjd2000 = lane.window().startMjd2000();
            for (int index = 0; index < queue.size(); index++) {
                double latestMjd2000 = lane.window().endMjd2000();
                if (index + 1 < queue.size()) {
                    double middle = (problem.endMjd2000(queue.get(index))
                                    + problem.startMjd2000(queue.get(index + 1))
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

    /** What is left to fly without this leg: the longer side of it, or a servicer's first. A chosen order is never cut. */
    static Optional<FlightTask> longerPart(SearchProblem problem, FlightTask task, int brokenLeg) {
        Vehicle vehicle = problem.vehicleOf(task.itinerary());
        int size = task.itinerary().visits().size();
        int before = Math.min(brokenLeg + 1, size - 1);
        if (vehicle.closed() || before <= 0) {
            return Optional.empty();
        }
        return Optional.of(
                2 * before >= size || !vehicle.isFree() ? part(task, 0, before, 0) : part(task, before, size, 0));
    }

    static List<FlightTask> longestFirst(List<FlightTask> tasks) {
        return tasks.stream()
                .sorted(Comparator.comparingInt(
                        task -> -task.itinerary().visits().size()))
                .toList();
    }

    private static FlightTask part(FlightTask task, int from, int to, int effort) {
        return new FlightTask(
                task.itinerary().with(task.itinerary().visits().subList(from, to)),
                task.earliestMjd2000(),
                task.latestMjd2000(),
                effort);
    }
}
