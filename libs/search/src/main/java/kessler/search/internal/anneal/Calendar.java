package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;

/** The routes of a campaign. Each owns a part of a free window, and neighbouring parts lie a gap apart. */
final class Calendar {
    private final Legs legs;
    private final List<Route> routes = new ArrayList<>();
    private final List<Integer> windowOf = new ArrayList<>();

    private Calendar(Legs legs) {
        this.legs = legs;
    }

    /** So many empty routes, or as many as fit, spread over the free windows by length. */
    static Calendar empty(SearchProblem problem, Legs legs, int launches) {
        Calendar calendar = new Calendar(legs);
        Grid grid = legs.grid();
        List<FreeWindow> windows = problem.windows();
        int[] counts = new int[windows.size()];
        for (int launch = 0; launch < launches; launch++) {
            int roomiest = -1;
            double mostRoom = grid.gapSteps() - 0.5;
            for (int window = 0; window < counts.length; window++) {
                double room = span(grid, windows.get(window)) / (counts[window] + 1.0);
                if (room > mostRoom && span(grid, windows.get(window)) >= grid.gapSteps() * (counts[window] + 1)) {
                    mostRoom = room;
                    roomiest = window;
                }
            }
            if (roomiest >= 0) {
                counts[roomiest]++;
            }
        }
        for (int window = 0; window < counts.length; window++) {
            int first = firstEpoch(grid, windows.get(window));
            int span = span(grid, windows.get(window));
            for (int index = 0; index < counts[window]; index++) {
                int next = first + span * (index + 1) / counts[window];
                calendar.add(window, first + span * index / counts[window], next - grid.gapSteps());
            }
        }
        return calendar;
    }

    /** These missions, with the spare time shared between neighbours. What does not fit the problem is left out. */
    static Calendar of(SearchProblem problem, Legs legs, List<Itinerary> missions) {
        Calendar calendar = new Calendar(legs);
        Grid grid = legs.grid();
        boolean[] placed = new boolean[problem.targets().size()];
        List<List<Itinerary>> byWindow = FreeWindow.share(problem.windows(), missions, problem.rules());
        for (int window = 0; window < byWindow.size(); window++) {
            List<Itinerary> queue = byWindow.get(window);
            int first = firstEpoch(grid, problem.windows().get(window));
            int end = lastEpoch(grid, problem.windows().get(window));
            for (int index = 0; index < queue.size() && first <= end; index++) {
                int last = end;
                if (index + 1 < queue.size()) {
                    double lastArrival = grid.epochOf(queue.get(index).endMjd2000() - grid.stayDays());
                    double nextArrival = grid.epochOf(queue.get(index + 1).startMjd2000());
                    int middle = (int) Math.floor((lastArrival + nextArrival - grid.gapSteps()) / 2 + 0.25);
                    last = Math.max(first, Math.min(end, middle));
                }
                fill(problem, calendar.add(window, first, last), queue.get(index), placed);
                first = last + grid.gapSteps();
            }
        }
        return calendar;
    }

    private static void fill(SearchProblem problem, Route route, Itinerary mission, boolean[] placed) {
        for (Visit visit : mission.visits()) {
            int target = problem.indexOf(visit.debrisId());
            if (target >= 0 && !placed[target] && route.unitsWith(target, route.size()) < MinPlus.NEVER) {
                route.insert(target, route.size());
                placed[target] = true;
            }
        }
        route.commit();
    }

    private Route add(int window, int firstEpoch, int lastEpoch) {
        Route route = new Route(legs, firstEpoch, lastEpoch);
        routes.add(route);
        windowOf.add(window);
        return route;
    }

    private static int firstEpoch(Grid grid, FreeWindow window) {
        return Math.max(0, (int) Math.ceil(grid.epochOf(window.startMjd2000() + Grid.MARGIN_DAYS / 2)));
    }

    private static int lastEpoch(Grid grid, FreeWindow window) {
        return Math.min(grid.epochs() - 1, (int) Math.floor(grid.epochOf(window.endMjd2000() - grid.stayDays())));
    }

    /** The epochs of a free window, with one gap added, so that every route takes its window and a gap. */
    private static int span(Grid grid, FreeWindow window) {
        return lastEpoch(grid, window) - firstEpoch(grid, window) + grid.gapSteps();
    }

    Route[] routes() {
        return routes.toArray(Route[]::new);
    }

    /** Moves one or more boundaries beside this route, so that it grows or shrinks at the cost of another. */
    void shiftBoundaries(int route, int mostSteps, SplittableRandom random) {
        int distance = random.nextInt(3) == 0 ? 1 + random.nextInt(4) : 1;
        int other = route + (random.nextBoolean() ? distance : -distance);
        if (other >= 0 && other < routes.size()) {
            int steps = 1 + (int) (mostSteps * random.nextDouble() * random.nextDouble());
            shift(Math.min(route, other), Math.max(route, other), random.nextBoolean() ? steps : -steps);
        }
    }

    /** Moves every boundary between these two routes, if they are on one free window and both keep a window. */
    void shift(int early, int late, int steps) {
        Route first = routes.get(early);
        Route last = routes.get(late);
        if (!windowOf.get(early).equals(windowOf.get(late))
                || first.lastEpoch() + steps < first.firstEpoch()
                || last.firstEpoch() + steps > last.lastEpoch()) {
            return;
        }
        for (int index = early; index <= late; index++) {
            Route route = routes.get(index);
            route.setWindow(
                    route.firstEpoch() + (index > early ? steps : 0), route.lastEpoch() + (index < late ? steps : 0));
        }
    }
}
