package kessler.risk;

/**
 * What one mass at one inclination suffers in one shell, summed over its partners there: the hot kernel. Since
 * (r₁ + r₂)² is a polynomial, three sums over the partners' radii serve for an object of any radius.
 */
final class Impacts {
    /** NASA's standard break-up model gives 0.1 M^0.75 L^−1.71 pieces of over L metres. */
    private static final double SCALE = 0.1 * Math.pow(0.1, -1.71);

    /** M is both masses if the smaller brings this for each kg of the larger, and else the smaller times (km/s)². */
    private static final double CATASTROPHIC_J_PER_KG = 40_000;

    private final Crossings crossings;
    private final double massKg;
    private final double rootKg;
    private final double power;
    private final double rate;

    /** The share of the head-on speed at which equal masses shatter. */
    private final double shattering;

    private final double headOnPower;
    private double pieces;
    private double piecesM;
    private double piecesM2;
    private double wrecks;
    private double wrecksM;
    private double wrecksM2;

    Impacts(int shell, int step, double massKg) {
        double headOnMps = 2 * Shells.speedMps(shell);
        this.massKg = massKg;
        crossings = Crossings.of(step);
        rootKg = Math.sqrt(massKg);
        power = threeQuarters(massKg);
        rate = Shells.ratePerM2Year(shell);
        shattering = Math.sqrt(2 * CATASTROPHIC_J_PER_KG) / headOnMps;
        headOnPower = threeQuarters(headOnMps * headOnMps / 1e6);
    }

    private Impacts(Impacts like) {
        crossings = like.crossings;
        massKg = like.massKg;
        rootKg = like.rootKg;
        power = like.power;
        rate = like.rate;
        shattering = like.shattering;
        headOnPower = like.headOnPower;
    }

    Impacts withNone() {
        return new Impacts(this);
    }

    Impacts add(Cell[] cells) {
        for (Cell cell : cells) {
            add(cell);
        }
        return this;
    }

    Impacts add(Cell partners) {
        boolean lighter = partners.massKg < massKg;
        double speedShare = shattering * (lighter ? rootKg / partners.rootKg : partners.rootKg / rootKg);
        double made = headOnPower * (lighter ? partners.power : power) * crossings.slower(partners.step, speedShare);
        if (speedShare < 1) {
            double catastrophic = crossings.faster(partners.step, speedShare);
            made += catastrophic * threeQuarters(massKg + partners.massKg);
            wrecks += catastrophic * partners.count;
            wrecksM += catastrophic * partners.radiiM;
            wrecksM2 += catastrophic * partners.radiiM2;
        }
        pieces += made * partners.count;
        piecesM += made * partners.radiiM;
        piecesM2 += made * partners.radiiM2;
        return this;
    }

    double fragmentsPerYear(double radiusM) {
        return SCALE * rate * (piecesM2 + radiusM * (2 * piecesM + radiusM * pieces));
    }

    double catastrophicPerYear(double radiusM) {
        return rate * (wrecksM2 + radiusM * (2 * wrecksM + radiusM * wrecks));
    }

    static double threeQuarters(double value) {
        return Math.sqrt(value * Math.sqrt(value));
    }

    /** Objects of one shell, one step of inclination and about one mass, each weighed by its time in the shell. */
    static final class Cell {
        final int step;
        private double count;
        private double radiiM;
        private double radiiM2;
        private double weights;
        private double massKg;
        private double rootKg;
        private double power;

        Cell(int step) {
            this.step = step;
        }

        /** The cell's mass is a mean in which larger objects count for more, as they are hit more often. */
        Cell add(double share, double radiusM, double ownKg) {
            double weight = share * (1 + radiusM) * (1 + radiusM);
            count += share;
            radiiM += share * radiusM;
            radiiM2 += share * radiusM * radiusM;
            weights += weight;
            massKg += (ownKg - massKg) * weight / weights;
            return this;
        }

        /** Ready to be met, once all its objects are in. */
        Cell closed() {
            rootKg = Math.sqrt(massKg);
            power = threeQuarters(massKg);
            return this;
        }

        double massKg() {
            return massKg;
        }
    }
}
