package kessler.search.internal.anneal;

/**
 * How an anneal tightens as its progress goes from 0 to 1.
 *
 * <p>Besides the temperature, there is a cap on what any leg is taken to cost. While it is low, a mission can jump
 * between planes cheaply, and the campaign's whole shape stays fluid. As it rises the jumps must give way to real legs.
 */
record Cooling(double hot, double cold) {
    /** From here on every leg has its true cost, so campaigns with different numbers of launches can be compared. */
    static final double TRUE_FROM = 0.7;

    private static final double FIRM_FROM = 0.9;
    private static final double FIRST_CAP_MPS = 400;
    private static final double LAST_CAP_MPS = 2000;
    private static final int CAPS = 12;

    Slice slice(long iterations, double from, double to) {
        double middle = (from + to) / 2;
        double level = Math.floor(middle / TRUE_FROM * CAPS);
        double capMps = level >= CAPS || to == 1
                ? Slice.NO_CAP_MPS
                : Math.rint(FIRST_CAP_MPS * Math.pow(LAST_CAP_MPS / FIRST_CAP_MPS, level / (CAPS - 1)));
        return new Slice(iterations, temperature(from), temperature(to), to > FIRM_FROM, 0, capMps);
    }

    /** It stays hot for long, while the jumps are driven out. */
    private double temperature(double progress) {
        return hot * Math.pow(cold / hot, Math.pow(Math.min(1, progress), 1.5));
    }
}
