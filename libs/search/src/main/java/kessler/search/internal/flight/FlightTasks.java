package kessler.search.internal.flight;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Grid;
import kessler.transfers.FlightTask;
import kessler.transfers.model.MissionPart;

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

    /**
     * Flight spends any time that it is given to save Δv. Where time costs money or worth, it gets only the planned dates
     * and a slack: so many steps of the grid, and tenths of the launch and of the end.
     */
    static FlightTask narrowed(SearchProblem problem, FlightTask task, double slack) {
        if (!problem.costs().daysCost() && !problem.costs().worthFalls()) {
            return task;
        }
        Itinerary plan = task.itinerary();
        double stepDays = Grid.of(problem.rules()).stepDays();
        double startMjd2000 = problem.startMjd2000(plan);
        double endMjd2000 = problem.endMjd2000(plan);
        return new FlightTask(
                plan,
                Math.max(
                        task.earliestMjd2000(),
                        startMjd2000 - slack * (stepDays + (plan.startMjd2000() - startMjd2000) / 10)),
                Math.min(task.latestMjd2000(), endMjd2000 + slack * (stepDays + (endMjd2000 - plan.endMjd2000()) / 10)),
                task.effort());
    }

    /** What is left to fly without the part that failed: the longer side of it, or the one with the pinned visits. */
    static Optional<FlightTask> longerPart(SearchProblem problem, FlightTask task, MissionPart part, int visit) {
        Assignment assignment = problem.assignmentOf(task.itinerary());
        int size = task.itinerary().visits().size();
        int before = part == MissionPart.APPROACH || part == MissionPart.STOP ? Math.min(visit, size - 1) : size - 1;
        int after = part == MissionPart.APPROACH && before > 0 ? before : before + 1;
        if (before >= size - after || !assignment.pinnedIds().isEmpty()) {
            return Optional.of(before)
                    .filter(count -> count > 0 && !assignment.closed())
                    .map(count -> part(task, 0, count, 0));
        }
        return Optional.of(part(task, after, size, 0));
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
