package kessler.transfers.internal.electric;

import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * The price of the altitude floor at one time.
 *
 * <p>A height is a vector: the axis over the floor, and then the eccentricity vector, each as a Δv. The perigee is above
 * the floor where the first part is longer than the other two, which is a cone. The price lies in the same cone, and a
 * logarithmic barrier keeps it inside.
 */
record FloorToll(Vector3D price) {
    static final FloorToll FIRST = new FloorToll(new Vector3D(1e-3, 0, 0));

    private static final double BARRIER_MPS = 0.005;

    /** The floor gives way by this much per unit of its price, so that a path that must breach it has an answer too. */
    private static final double GIVE_MPS = 0.05;

    /** The price that a step takes as equal to one m/s of height. */
    private static final double PRICE_PER_MPS = 0.01;

    /** What the toll adds to the dual, where the path would have this height without thrust. */
    double dualMps(Vector3D idleHeightMps) {
        return price.dotProduct(idleHeightMps) + GIVE_MPS * price.getNormSq() / 2 - BARRIER_MPS * Math.log(depth());
    }

    /** The dual's slope by the price, where the path has this height. */
    Vector3D slopeMps(Vector3D heightMps) {
        return new Vector3D(1, heightMps, GIVE_MPS, price, -2 * BARRIER_MPS / depth(), mirrored(price));
    }

    double[][] curvatureMps() {
        double[] mirrored = mirrored(price).toArray();
        double scale = 2 * BARRIER_MPS / depth();
        double[][] curvature = new double[3][3];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                curvature[row][column] = 2 * scale * mirrored[row] * mirrored[column] / depth();
            }
            curvature[row][row] += GIVE_MPS + (row == 0 ? -scale : scale);
        }
        return curvature;
    }

    /**
     * The toll after a step. A straight one would leave the cone, so it is taken in the price less the height that the
     * barrier pairs with it, which is free to have any value, and that difference is then split again.
     */
    FloorToll moved(Vector3D step) {
        double scale = PRICE_PER_MPS * 2 * BARRIER_MPS / depth();
        Vector3D next = price.add(step);
        Vector3D free = new Vector3D(
                1,
                next,
                -scale,
                mirrored(next),
                2 * scale * mirrored(price).dotProduct(step) / depth(),
                mirrored(price));
        double across = Math.sqrt(free.getY() * free.getY() + free.getZ() * free.getZ()) + Double.MIN_NORMAL;
        double larger = positivePart(free.getX() + across);
        double smaller = positivePart(free.getX() - across);
        double lean = (larger - smaller) / (2 * across);
        return new FloorToll(new Vector3D((larger + smaller) / 2, lean * free.getY(), lean * free.getZ()));
    }

    private static double positivePart(double value) {
        double product = 2 * PRICE_PER_MPS * BARRIER_MPS;
        double larger = (Math.abs(value) + Math.sqrt(value * value + 4 * product)) / 2;
        return value > 0 ? larger : product / larger;
    }

    private double depth() {
        return price.getX() * price.getX() - price.getY() * price.getY() - price.getZ() * price.getZ();
    }

    private static Vector3D mirrored(Vector3D vector) {
        return new Vector3D(vector.getX(), -vector.getY(), -vector.getZ());
    }
}
