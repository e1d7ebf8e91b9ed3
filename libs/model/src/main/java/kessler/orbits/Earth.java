package kessler.orbits;

/** The physical constants of the problem, as GTOC9 fixed them. */
public final class Earth {
    public static final double MU_M3_PER_S2 = 398600.4418e9;
    public static final double J2 = 1.08262668e-3;
    public static final double RADIUS_M = 6378137;
    public static final double G0_MPS2 = 9.80665;
    public static final double DAY_S = 86400;

    private Earth() {}
}
