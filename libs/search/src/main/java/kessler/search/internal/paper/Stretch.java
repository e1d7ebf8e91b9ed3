package kessler.search.internal.paper;

import kessler.search.internal.Track;
import kessler.search.internal.timing.Grid;

/** The epochs of the grid on which missions may arrive, one mission after another. Both ends are included. */
record Stretch(int first, int last) {
    static Stretch of(Track track, Grid grid) {
        int last = (int) Math.floor(grid.epochOf(track.endMjd2000() - grid.stayDays()));
        return new Stretch((int) Math.ceil(grid.epochOf(track.startMjd2000())), Math.min(grid.epochs() - 1, last));
    }

    int epochs() {
        return Math.max(0, last - first + 1);
    }

    Stretch within(int earliest, int latest) {
        return new Stretch(Math.max(first, earliest), Math.min(last, latest));
    }
}
