package kessler.transfers.internal.earth;

/** The heights over the floor above which an engine tries a drift orbit, for as long as less drag pays for it. */
public final class RaisedFloors {
    private static final double[] HEIGHTS_M = {0, 30e3, 60e3, 100e3, 150e3, 220e3};

    public static final int COUNT = HEIGHTS_M.length;

    /** So little drag is not worth another try. */
    public static final double SMALL_DRAG_MPS = 2;

    private RaisedFloors() {}

    /** Step 0 is the floor itself. */
    public static double heightM(int step) {
        return HEIGHTS_M[step];
    }
}
