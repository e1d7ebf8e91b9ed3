package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.Assignment;
import kessler.search.internal.model.FreeWindow;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.ChosenOrders;
import kessler.search.internal.timing.Ends;
import kessler.search.internal.timing.EpochRange;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;
import kessler.search.internal.timing.Tempo;

/** The routes of a campaign. Each owns a part of a free window, and neighbouring parts lie a gap apart. */
final class Calendar {
    private static final int OWN_LANE = -1;
    private static final int DRAWS_EACH = 4;
    private static final int FEW_ROUTES = 3;

    private final SearchProblem problem;
    private final Legs legs;
    private final Grid grid;
    private final List<Route> routes = new ArrayList<>();
    private final List<Integer> windowOf = new ArrayList<>();

    /** A run of free epochs in the window with this index, and the chosen order that follows it, if one does. */
    private record Gap(int window, EpochRange range, Optional<ChosenOrders.Slot> next) {}

    private Calendar(SearchProblem problem, Legs legs) {
        this.problem = problem;
        this.legs = legs;
        grid = legs.grid();
    }

    /** The committed vehicles, and so many empty routes, or as many as fit, spread over the free time by length. */
    static Calendar empty(SearchProblem problem, Legs legs, int launches) {
        Calendar calendar = new Calendar(problem, legs);
        List<Gap> gaps = calendar.gaps();
        int[] counts = new int[gaps.size()];
        int gapSteps = legs.grid().gapSteps();
        for (int launch = 0; launch < launches; launch++) {
            int roomiest = -1;
            double mostRoom = gapSteps - 0.5;
            for (int gap = 0; gap < counts.length; gap++) {
                int span = calendar.span(gaps.get(gap).range());
                double room = span / (counts[gap] + 1.0);
                if (room > mostRoom && span >= gapSteps * (counts[gap] + 1)) {
                    mostRoom = room;
                    roomiest = gap;
                }
            }
            if (roomiest >= 0) {
                counts[roomiest]++;
            }
        }
        for (int gap = 0; gap < counts.length; gap++) {
            boolean nextIsIdle = gap + 1 < counts.length
                    && counts[gap + 1] == 0
                    && gaps.get(gap + 1).next().isEmpty();
            calendar.fill(
                    gaps.get(gap),
                    counts[gap],
                    nextIsIdle ? Optional.of(gaps.get(gap + 1).range()) : Optional.empty());
        }
        calendar.addIdleServicers();
        return calendar;
    }

    /** These missions, with the spare time shared between neighbours. What does not fit the problem is left out. */
    static Calendar of(SearchProblem problem, Legs legs, List<Itinerary> missions) {
        Calendar calendar = new Calendar(problem, legs);
        boolean[] placed = new boolean[problem.targets().size()];
        List<FreeWindow.Lane> lanes = FreeWindow.share(problem, missions);
        for (int lane = 0; lane < lanes.size(); lane++) {
            calendar.fill(lane, lanes.get(lane), placed);
        }
        calendar.addIdleServicers();
        long orders = calendar.routes.stream()
                .filter(route -> route.assignment().closed() && route.units() < MinPlus.NEVER)
                .count();
        return orders == problem.committed().stream().filter(Assignment::closed).count()
                ? calendar
                : empty(problem, legs, Launches.in(problem, missions));
    }

    /**
     * Where the targets could fill only a small part of the time, the best dates of several missions may lie close
     * together, and small shifts seldom get there from even windows. So the boundaries between empty routes are drawn,
     * as they are half the time among few routes, whose needs may differ widely. So is the start of a life that is shorter than its window.
     */
    Calendar scattered(SplittableRandom random) {
        double days = problem.windows().stream().mapToDouble(FreeWindow::days).sum();
        if ((routes.size() <= FEW_ROUTES && random.nextBoolean())
                || 2 * problem.targets().size() * problem.rules().maxLegDays() < days) {
            for (int draw = 0; draw < DRAWS_EACH * (routes.size() - 1); draw++) {
                int index = random.nextInt(routes.size() - 1);
                Route early = routes.get(index);
                Route late = routes.get(index + 1);
                if (early.size() == 0 && late.size() == 0) {
                    int least = early.firstEpoch() - early.lastEpoch();
                    shift(index, index + 1, random.nextInt(least, late.lastEpoch() - late.firstEpoch() + 1));
                }
            }
            routes.forEach(Route::commit);
        }
        for (Route route : routes) {
            int spareSteps = route.lastEpoch() - route.firstEpoch() - route.lifeSteps();
            if (spareSteps > 0 && route.size() == 0) {
                route.setTempo(new Tempo(0, 0, route.firstEpoch() + random.nextInt(spareSteps + 1)));
                route.commit();
            }
        }
        return this;
    }

    private List<Gap> gaps() {
        List<ChosenOrders.Slot> slots = ChosenOrders.of(problem).orElse(List.of());
        List<Gap> gaps = new ArrayList<>();
        for (int window = 0; window < problem.windows().size(); window++) {
            EpochRange free = EpochRange.of(problem.windows().get(window), grid);
            for (ChosenOrders.Slot slot : slots) {
                if (slot.window() == window) {
                    gaps.add(
                            new Gap(window, free.within(0, slot.range().first() - grid.gapSteps()), Optional.of(slot)));
                    free = free.within(slot.range().last() + grid.gapSteps(), Integer.MAX_VALUE);
                }
            }
            gaps.add(new Gap(window, free, Optional.empty()));
        }
        return gaps;
    }

    /** So many empty routes in the gap, and then its chosen order. That also gets the time that no route has. */
    private void fill(Gap gap, int count, Optional<EpochRange> idleAfter) {
        int first = gap.range().first();
        int span = span(gap.range());
        for (int index = 0; index < count; index++) {
            int next = first + span * (index + 1) / count;
            add(gap.window(), problem.launcher(), new EpochRange(first + span * index / count, next - grid.gapSteps()));
        }
        gap.next()
                .ifPresent(slot -> add(
                        gap.window(),
                        slot.assignment(),
                        new EpochRange(
                                count == 0 ? first : slot.range().first(),
                                idleAfter.orElse(slot.range()).last())));
    }

    private void fill(int window, FreeWindow.Lane lane, boolean[] placed) {
        List<Itinerary> queue = lane.missions();
        EpochRange free = EpochRange.of(lane.window(), grid);
        for (int index = 0; index < queue.size() && free.epochs() > 0; index++) {
            int last = index + 1 < queue.size()
                    ? Math.max(free.first(), boundary(queue.get(index), queue.get(index + 1)))
                    : free.last();
            Route route = add(window, problem.assignmentOf(queue.get(index)), free.within(0, last));
            centre(route, queue.get(index));
            for (int id : queue.get(index).debrisIds()) {
                int target = problem.indexOf(id);
                if (problem.isTarget(id)
                        && !placed[target]
                        && route.size() < route.assignment().mostVisits()
                        && route.unitsWith(target, route.size()) < MinPlus.NEVER) {
                    route.insert(target, route.size());
                    placed[target] = true;
                }
            }
            route.commit();
            free = free.within(route.lastEpoch() + grid.gapSteps(), Integer.MAX_VALUE);
        }
    }

    /** Lays the route's life round this mission's dates. */
    private void centre(Route route, Itinerary mission) {
        if (route.lifeSteps() < route.lastEpoch() - route.firstEpoch()) {
            double middle = (grid.epochOf(problem.startMjd2000(mission))
                            + grid.epochOf(problem.endMjd2000(mission) - grid.stayDays()))
                    / 2;
            route.setTempo(new Tempo(0, 0, (int) Math.round(middle - route.lifeSteps() / 2.0)));
        }
    }

    /** The last epoch of the earlier mission's window: halfway to the later one. */
    private int boundary(Itinerary early, Itinerary late) {
        double lastArrival = grid.epochOf(early.endMjd2000() - grid.stayDays());
        double nextArrival = grid.epochOf(late.startMjd2000());
        Ends ends = legs.ends(problem.launcher());
        int lastStop = problem.indexOf(early.debrisIds().get(early.visits().size() - 1));
        int nextStop = problem.indexOf(late.debrisIds().get(0));
        int tail = lastStop < 0 ? 0 : ends.tailSteps(lastStop, (int) Math.round(lastArrival));
        int lead = nextStop < 0 ? 0 : ends.leadSteps(nextStop, (int) Math.round(nextArrival));
        return (int) Math.floor((lastArrival + tail + nextArrival - lead - grid.gapSteps()) / 2 + 0.25);
    }

    private void addIdleServicers() {
        for (Assignment assignment : problem.committed()) {
            EpochRange range = EpochRange.of(FreeWindow.of(assignment), grid);
            if (!assignment.isLaunched()
                    && range.epochs() > 0
                    && routes.stream().noneMatch(route -> route.assignment().equals(assignment))) {
                add(OWN_LANE - routes.size(), assignment, range);
            }
        }
    }

    private Route add(int window, Assignment assignment, EpochRange range) {
        Route route = Route.pinned(problem, legs, assignment, range);
        routes.add(route);
        windowOf.add(window);
        return route;
    }

    /** The epochs of a range, with one gap added, so that every route takes its window and a gap. */
    private int span(EpochRange range) {
        return range.last() - range.first() + grid.gapSteps();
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

    /** Whether this route and the next take turns in one free window. */
    boolean sharesWithNext(int route) {
        return route + 1 < routes.size() && windowOf.get(route).equals(windowOf.get(route + 1));
    }

    /** Gives the time that is idle between this route and the next to one of them, and says if that changed anything. */
    boolean slide(int early, boolean toEarly) {
        if (!sharesWithNext(early)) {
            return false;
        }
        int steps = toEarly
                ? routes.get(early + 1).idleSteps(true)
                : -routes.get(early).idleSteps(false);
        if (steps != 0) {
            shift(early, early + 1, steps);
        }
        return steps != 0;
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
