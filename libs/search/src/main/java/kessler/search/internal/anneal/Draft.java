package kessler.search.internal.anneal;

import java.util.Arrays;
import kessler.search.internal.timing.Route;

/** A campaign under search: its routes, and the targets that are in none. Changes are a trial until committed. */
final class Draft {
    static final int NOWHERE = -1;

    final Calendar calendar;
    final Route[] routes;
    final Objective objective;
    final RoutePrice[] prices;

    /** So many of the routes are launched; the others are servicers in orbit. */
    final int launches;

    /** As of the last commit. */
    private final int[] routeOf;

    private final int[] epochOf;
    private final int[] left;
    private final int[] placeInLeft;
    private int leftCount;
    private double leftPrice;

    /** The targets that this trial has moved, in or out. */
    private final int[] moved;

    private int movedCount;
    private double trialLeftPrice;

    /** Of so many objects the first are the targets, and the rest are pinned in their routes. */
    Draft(Calendar calendar, Objective objective, RoutePrice[] prices, int objects, int targets) {
        this.calendar = calendar;
        this.objective = objective;
        routes = calendar.routes();
        this.prices = prices;
        launches = (int) Arrays.stream(routes)
                .filter(route -> route.assignment().isLaunched())
                .count();
        routeOf = new int[objects];
        epochOf = new int[objects];
        left = new int[targets];
        placeInLeft = new int[targets];
        moved = new int[2 * targets];
        Arrays.fill(routeOf, NOWHERE);
        for (int route = 0; route < routes.length; route++) {
            locate(route);
        }
        for (int target = 0; target < targets; target++) {
            placeInLeft[target] = NOWHERE;
            file(target);
            leftPrice += routeOf[target] == NOWHERE ? objective.leaving(target) : 0;
        }
        trialLeftPrice = leftPrice;
    }

    int objects() {
        return routeOf.length;
    }

    int targets() {
        return left.length;
    }

    int routeOf(int target) {
        return routeOf[target];
    }

    int epochOf(int target) {
        return epochOf[target];
    }

    int leftCount() {
        return leftCount;
    }

    int left(int index) {
        return left[index];
    }

    double price() {
        double launched = 0;
        double inOrbit = 0;
        double outlay = 0;
        for (int index = 0; index < routes.length; index++) {
            double price = prices[index].of(routes[index]);
            outlay += objective.isPaidFor(routes[index]) ? prices[index].outlay() : 0;
            launched += routes[index].assignment().isLaunched() ? price : 0;
            inOrbit += routes[index].assignment().isLaunched() ? 0 : price;
        }
        return launches * objective.launch()
                + launched
                + inOrbit
                + trialLeftPrice
                + objective.overBudget(launches, outlay);
    }

    void remove(int route, int position, int count) {
        for (int index = position; index < position + count; index++) {
            int target = routes[route].stop(index);
            trialLeftPrice += objective.leaving(target);
            moved[movedCount++] = target;
        }
        routes[route].remove(position, count);
    }

    void insert(int target, int route, int position) {
        trialLeftPrice -= objective.leaving(target);
        moved[movedCount++] = target;
        routes[route].insert(target, position);
    }

    /** So many targets have been moved in this trial. */
    int movedCount() {
        return movedCount;
    }

    int moved(int index) {
        return moved[index];
    }

    void commit() {
        for (int index = 0; index < movedCount; index++) {
            routeOf[moved[index]] = NOWHERE;
        }
        for (int route = 0; route < routes.length; route++) {
            if (routes[route].inTrial()) {
                routes[route].commit();
                locate(route);
            }
        }
        for (int index = 0; index < movedCount; index++) {
            file(moved[index]);
        }
        leftPrice = trialLeftPrice;
        movedCount = 0;
    }

    void undo() {
        for (Route route : routes) {
            route.undo();
        }
        trialLeftPrice = leftPrice;
        movedCount = 0;
    }

    private void locate(int route) {
        for (int position = 0; position < routes[route].size(); position++) {
            routeOf[routes[route].stop(position)] = route;
            epochOf[routes[route].stop(position)] = routes[route].epoch(position);
        }
    }

    /** Brings the list of those left into line with where this target is. */
    private void file(int target) {
        if (routeOf[target] == NOWHERE && placeInLeft[target] == NOWHERE) {
            placeInLeft[target] = leftCount;
            left[leftCount++] = target;
        } else if (routeOf[target] != NOWHERE && placeInLeft[target] != NOWHERE) {
            int last = left[--leftCount];
            left[placeInLeft[target]] = last;
            placeInLeft[last] = placeInLeft[target];
            placeInLeft[target] = NOWHERE;
        }
    }
}
