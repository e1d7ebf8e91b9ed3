package kessler.search.internal.anneal;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.Arrays;
import java.util.SplittableRandom;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;

/** Puts targets into a draft one at a time, each where it costs least, if that beats leaving it. */
final class Recreate {

    private static final int POSITION_BITS = 8;

    private final Draft draft;
    private final RoughDeltaV rough;
    private final SplittableRandom random;
    private final double unitMps;
    private final Shortlist places = new Shortlist(HEURISTICS.moves().placesPriced());
    private final Shortlist newcomers = new Shortlist(HEURISTICS.moves().newcomers());
    private final int[] queue;
    private final Panels panels;
    private final double[] routePrices;
    private final double[] outlays;
    private final double[] pricesPerMps;
    private final int[] mostVisits;
    private final float[] stopsMps = new float[Route.MAX_STOPS];

    /** Of the routes that the budget pays for. */
    private double outlay;

    Recreate(Draft draft, RoughDeltaV rough, Panels panels, SplittableRandom random, double unitMps) {
        this.panels = panels;
        this.draft = draft;
        this.rough = rough;
        this.random = random;
        this.unitMps = unitMps;
        queue = new int[draft.objects()];
        mostVisits = Arrays.stream(draft.routes)
                .mapToInt(route -> route.assignment().mostVisits())
                .toArray();
        routePrices = new double[draft.routes.length];
        outlays = new double[draft.routes.length];
        pricesPerMps = new double[draft.routes.length];
    }

    /**
     * Offers a place to what the trial has removed, and to some that were left before and lie near the seed.
     *
     * @return false if it gave up, because the draft's price is unlikely to end below the ceiling
     */
    boolean apply(int seed, double ceiling) {
        int count = draft.movedCount();
        for (int index = 0; index < count; index++) {
            queue[index] = draft.moved(index);
        }
        findNewcomers(seed);
        for (int rank = 0; rank < newcomers.size(); rank++) {
            queue[count++] = newcomers.item(rank);
        }
        outlay = 0;
        for (int route = 0; route < routePrices.length; route++) {
            outlays[route] = 0;
            reprice(route);
        }
        double noise = random.nextBoolean() ? HEURISTICS.moves().noise() : 0;
        double hope = hope(count) - HEURISTICS.moves().givenUpAbove();
        while (count > 0) {
            if (hope + HEURISTICS.moves().leastStopPrice() * count > ceiling) {
                return false;
            }
            int pick = random.nextInt(count);
            int target = queue[pick];
            queue[pick] = queue[--count];
            hope += Math.max(0, place(target, noise));
        }
        return true;
    }

    /** The price if so many in the queue found places for nothing, and mended any route that the ruin made dearer. */
    private double hope(int count) {
        double price = draft.price();
        for (int index = 0; index < count; index++) {
            price -= draft.objective.leaving(queue[index]);
        }
        for (int index = 0; index < routePrices.length; index++) {
            Route route = draft.routes[index];
            price -= Math.max(0, routePrices[index] - draft.prices[index].kept(route));
        }
        return price - draft.objective.overBudget(draft.launches, outlay);
    }

    private void findNewcomers(int seed) {
        newcomers.clear();
        int epoch = epochOf(seed);
        if (draft.leftCount() <= Panels.SIZE) {
            for (int index = 0; index < draft.leftCount(); index++) {
                offerNewcomer(draft.left(index), seed, epoch);
            }
            return;
        }
        if (draft.routeOf(seed) == Draft.NOWHERE && seed < draft.targets()) {
            newcomers.offer(seed, 0);
        }
        for (int target : panels.round(seed, epoch, random)) {
            if (target != seed && draft.routeOf(target) == Draft.NOWHERE) {
                offerNewcomer(target, seed, epoch);
            }
        }
    }

    private void offerNewcomer(int target, int seed, int epoch) {
        double mps = target == seed ? 0 : rough.mps(seed, target, epoch);
        newcomers.offer(target, mps * (1 + 2 * random.nextDouble()) / (1e-9 + draft.objective.leaving(target)));
    }

    /** Roughly when the seed was visited or, if it was not, any time in a route's window. */
    private int epochOf(int seed) {
        int index = draft.routeOf(seed);
        Route route = draft.routes[index == Draft.NOWHERE ? random.nextInt(draft.routes.length) : index];
        return index == Draft.NOWHERE
                ? route.firstEpoch() + random.nextInt(route.lastEpoch() - route.firstEpoch() + 1)
                : draft.epochOf(seed);
    }

    private void reprice(int index) {
        Route route = draft.routes[index];
        RoutePrice price = draft.prices[index];
        routePrices[index] = price.of(route);
        outlay += draft.objective.isPaidFor(route) ? price.outlay() - outlays[index] : 0;
        outlays[index] = price.outlay();
        pricesPerMps[index] = price.slope(route) / unitMps;
    }

    /** Returns what the target adds to the price, the budget aside, in its place or left out. */
    private double place(int target, double noise) {
        places.clear();
        for (int route = 0; route < routePrices.length; route++) {
            if (draft.routes[route].size() < mostVisits[route]) {
                rank(target, route);
            }
        }
        double least = draft.objective.leaving(target);
        double overBudget = draft.objective.overBudget(draft.launches, outlay);
        int best = -1;
        for (int rank = 0; rank < places.size(); rank++) {
            if (places.score(rank) > least + HEURISTICS.moves().hopelessBy()) {
                break;
            }
            int index = places.item(rank) >> POSITION_BITS;
            Route route = draft.routes[index];
            int position = places.item(rank) & ((1 << POSITION_BITS) - 1);
            if (draft.prices[index].leastWith(route, target, position) - routePrices[index] > least) {
                continue;
            }
            int units = route.unitsWithNear(target, position);
            double extra = draft.prices[index].with(route, target, position, units) - routePrices[index];
            if (draft.objective.isPaidFor(route)) {
                extra += draft.objective.overBudget(
                                draft.launches, outlay + (draft.prices[index].outlay() - outlays[index]))
                        - overBudget;
            }
            if (noise > 0) {
                extra += Math.abs(extra) * noise * (2 * random.nextDouble() - 1);
            }
            if (extra < least && units < MinPlus.NEVER) {
                least = extra;
                best = places.item(rank);
            }
        }
        if (best < 0) {
            return least;
        }
        int index = best >> POSITION_BITS;
        double before = routePrices[index];
        draft.insert(target, index, best & ((1 << POSITION_BITS) - 1));
        reprice(index);
        return routePrices[index] - before;
    }

    /** Offers each place in this route to the shortlist, at a guess of its price. */
    private void rank(int target, int index) {
        Route route = draft.routes[index];
        int size = route.size();
        int pinned = route.pinned();
        if (!rough.toStops(target, route, stopsMps) && pinned < size) {
            return;
        }
        float before = pinned == 0 ? 0 : stopsMps[pinned - 1];
        for (int position = pinned; position <= size; position++) {
            float after = position < size ? stopsMps[position] : 0;
            boolean inside = position > 0 && position < size;
            // A servicer must leave its place however far the next object is, because nothing can come between.
            if (before + after < (inside ? 2 : 1) * RoughDeltaV.FAR_MPS || pinned == size) {
                float saved = inside
                        ? rough.mps(
                                route.stop(position - 1),
                                route.stop(position),
                                (route.epoch(position - 1) + route.epoch(position)) / 2)
                        : 0;
                double score = (before + after - saved + HEURISTICS.moves().stopMps()) * pricesPerMps[index];
                if (places.wants(score) && random.nextInt(HEURISTICS.moves().skipOneIn()) > 0) {
                    places.offer(index << POSITION_BITS | position, score);
                }
            }
            before = after;
        }
    }
}
