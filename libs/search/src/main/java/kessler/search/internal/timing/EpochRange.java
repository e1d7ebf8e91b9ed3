package kessler.search.internal.timing;

import kessler.search.internal.model.FreeWindow;

/** The epochs of the grid on which missions may arrive, one mission after another. Both ends are included. */
public record EpochRange(int first, int last) {
    public static EpochRange of(FreeWindow window, Grid grid) {
        int last = (int) Math.floor(grid.epochOf(window.endMjd2000() - grid.stayDays()));
        int first = (int) Math.ceil(grid.epochOf(window.startMjd2000() + Grid.MARGIN_DAYS / 2));
        return new EpochRange(Math.max(0, first), Math.min(grid.epochs() - 1, last));
    }

    public int epochs() {
        return Math.max(0, last - first + 1);
    }

    public EpochRange within(int earliest, int latest) {
        return new EpochRange(Math.max(first, earliest), Math.min(last, latest));
    }
}
