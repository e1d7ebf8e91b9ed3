package kessler.search.internal.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import kessler.orbits.Itinerary;
import kessler.orbits.Visit;
import kessler.search.internal.Problem;
import kessler.search.internal.Track;
import kessler.search.internal.timing.Grid;
import kessler.search.internal.timing.Legs;
import kessler.search.internal.timing.MinPlus;
import kessler.search.internal.timing.Route;

/** The routes of a campaign. Each owns a window of its track, and neighbouring windows lie a gap apart. */
final class Calendar {
    private final Legs legs;
    private final List<Route> routes = new ArrayList<>();
    private final List<Integer> trackOf = new ArrayList<>();

    private Calendar(Legs legs) {
        this.legs = legs;
    }

    /** So many empty routes, or as many as fit, spread over the tracks by length. */
    static Calendar empty(Problem problem, Legs legs, int launches) {
        Calendar calendar = new Calendar(legs);
        Grid grid = legs.grid();
        List<Track> tracks = problem.tracks();
        int[] counts = new int[tracks.size()];
        for (int launch = 0; launch < launches; launch++) {
            int roomiest = -1;
            double mostRoom = grid.gapSteps() - 0.5;
            for (int track = 0; track < counts.length; track++) {
                double room = span(grid, tracks.get(track)) / (counts[track] + 1.0);
                if (room > mostRoom && span(grid, tracks.get(track)) >= grid.gapSteps() * (counts[track] + 1)) {
                    mostRoom = room;
                    roomiest = track;
                }
            }
            if (roomiest >= 0) {
                counts[roomiest]++;
            }
        }
        for (int track = 0; track < counts.length; track++) {
            int first = firstEpoch(grid, tracks.get(track));
            int span = span(grid, tracks.get(track));
            for (int index = 0; index < counts[track]; index++) {
                int next = first + span * (index + 1) / counts[track];
                calendar.add(track, first + span * index / counts[track], next - grid.gapSteps());
            }
        }
        return calendar;
    }

    /** These missions, with the spare time shared between neighbours. What does not fit the problem is left out. */
    static Calendar of(Problem problem, Legs legs, List<Itinerary> missions) {
        Calendar calendar = new Calendar(legs);
        Grid grid = legs.grid();
        boolean[] placed = new boolean[problem.targets().size()];
        List<List<Itinerary>> byTrack = Track.share(problem.tracks(), missions, problem.rules());
        for (int track = 0; track < byTrack.size(); track++) {
            List<Itinerary> queue = byTrack.get(track);
            int first = firstEpoch(grid, problem.tracks().get(track));
            int end = lastEpoch(grid, problem.tracks().get(track));
            for (int index = 0; index < queue.size() && first <= end; index++) {
                int last = end;
                if (index + 1 < queue.size()) {
                    double lastArrival = grid.epochOf(queue.get(index).endMjd2000() - grid.stayDays());
                    double nextArrival = grid.epochOf(queue.get(index + 1).startMjd2000());
                    int middle = (int) Math.floor((lastArrival + nextArrival - grid.gapSteps()) / 2 + 0.25);
                    last = Math.max(first, Math.min(end, middle));
                }
                fill(problem, calendar.add(track, first, last), queue.get(index), placed);
                first = last + grid.gapSteps();
            }
        }
        return calendar;
    }

    private static void fill(Problem problem, Route route, Itinerary mission, boolean[] placed) {
        for (Visit visit : mission.visits()) {
            int target = problem.indexOf(visit.debrisId());
            if (target >= 0 && !placed[target] && route.unitsWith(target, route.size()) < MinPlus.NEVER) {
                route.insert(target, route.size());
                placed[target] = true;
            }
        }
        route.commit();
    }

    private Route add(int track, int firstEpoch, int lastEpoch) {
        Route route = new Route(legs, firstEpoch, lastEpoch);
        routes.add(route);
        trackOf.add(track);
        return route;
    }

    private static int firstEpoch(Grid grid, Track track) {
        return Math.max(0, (int) Math.ceil(grid.epochOf(track.startMjd2000() + Grid.MARGIN_DAYS / 2)));
    }

    private static int lastEpoch(Grid grid, Track track) {
        return Math.min(grid.epochs() - 1, (int) Math.floor(grid.epochOf(track.endMjd2000() - grid.stayDays())));
    }

    /** The epochs of a track, with one gap added, so that every route takes its window and a gap. */
    private static int span(Grid grid, Track track) {
        return lastEpoch(grid, track) - firstEpoch(grid, track) + grid.gapSteps();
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

    /** Moves every boundary between these two routes, if they are on one track and both keep a window. */
    void shift(int early, int late, int steps) {
        Route first = routes.get(early);
        Route last = routes.get(late);
        if (!trackOf.get(early).equals(trackOf.get(late))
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
