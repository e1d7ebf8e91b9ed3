package kessler.transfers.internal.impulsive;

import java.util.Arrays;

/**
 * The least total Δv that meets a few linear demands, with burns allowed at given sites and in any direction.
 *
 * <p>This is the revised simplex method with generated columns. The duals give the primer vector at every site, and
 * the longest primer enters the basis as a burn along itself; when none is longer than 1 the burns are optimal. There
 * are never more burns than demands. A demand may be missed at a price, and a burn may be reversed, so every basis is
 * feasible and each solve starts from the last. A pivot costs well under a microsecond for a hundred sites.
 */
final class BurnProgramme {
    static final int MAX_ROWS = 12;

    /** The price of missing a firm demand by 1 m/s. */
    static final double FIRM = 200;

    private static final int NO_SITE = -1;

    /** What 1 m/s does to each demand: by row, then by 3 · site + axis. */
    final double[][] effects;

    final double[] demands = new double[MAX_ROWS];
    final double[] shortfallPrices = new double[MAX_ROWS];
    final double[] excessPrices = new double[MAX_ROWS];

    private final double[] primers;
    private int rows;

    // A basic variable is a burn (a site and a direction) or a miss (a row, with its sign as the first direction).
    private final int[] sites = new int[MAX_ROWS];
    private final int[] missedRows = new int[MAX_ROWS];
    private final double[] directions = new double[3 * MAX_ROWS];
    private final double[] sizes = new double[MAX_ROWS];
    private final double[][] inverse = new double[MAX_ROWS][MAX_ROWS];
    private final double[] duals = new double[MAX_ROWS];
    private final double[] column = new double[MAX_ROWS];
    private final double[] entering = new double[MAX_ROWS];

    BurnProgramme(int siteCount) {
        effects = new double[MAX_ROWS][3 * siteCount];
        primers = new double[3 * siteCount];
    }

    /** Makes the next solve start from nothing. */
    void forget() {
        rows = 0;
    }

    /**
     * Returns the total Δv, plus the price of any miss.
     *
     * @param rowCount at least six
     * @param allowed the sites that may be used, in rising order
     * @param tolerance the result is at most this fraction above the least
     */
    double solve(int rowCount, int[] allowed, double tolerance, int maxPivots) {
        restart(rowCount, allowed);
        for (int pivots = 0; pivots < maxPivots; pivots++) {
            findDuals();
            if (!enterMiss() && !enterBurn(allowed, tolerance)) {
                break;
            }
        }
        double totalMps = 0;
        for (int place = 0; place < rows; place++) {
            totalMps += price(place) * sizes[place];
        }
        return totalMps;
    }

    /** What one more m/s of this demand would have cost in the last solve. */
    double dual(int row) {
        return duals[row];
    }

    /** The burns of the last solve, by 3 · site + axis. */
    double[] burnsMps() {
        double[] burns = new double[primers.length];
        for (int place = 0; place < rows; place++) {
            for (int axis = 0; axis < 3 && sites[place] != NO_SITE; axis++) {
                burns[3 * sites[place] + axis] += sizes[place] * directions[3 * place + axis];
            }
        }
        return burns;
    }

    /** Brings the last basis' burns back in, under the present effects and demands. */
    private void restart(int rowCount, int[] allowed) {
        int[] oldSites = Arrays.copyOf(sites, rows);
        double[] old = directions.clone();
        rows = rowCount;
        for (int row = 0; row < rows; row++) {
            Arrays.fill(inverse[row], 0);
            inverse[row][row] = 1;
            sizes[row] = demands[row];
            setMiss(row, row, 1);
        }
        for (int index = 0; index < oldSites.length; index++) {
            if (Arrays.binarySearch(allowed, oldSites[index]) >= 0) {
                reinstate(oldSites[index], old[3 * index], old[3 * index + 1], old[3 * index + 2]);
            }
        }
        for (int place = 0; place < rows; place++) {
            if (sizes[place] < 0) {
                reverse(place);
            }
        }
    }

    private void reinstate(int site, double radial, double transverse, double normal) {
        express(site, radial, transverse, normal);
        int leaving = -1;
        double largest = 1e-6;
        for (int place = 0; place < rows; place++) {
            if (sites[place] == NO_SITE && excessPrices[place] > 0 && Math.abs(entering[place]) > largest) {
                largest = Math.abs(entering[place]);
                leaving = place;
            }
        }
        if (leaving >= 0) {
            pivot(leaving);
            setBurn(leaving, site, radial, transverse, normal);
        }
    }

    private void reverse(int place) {
        sizes[place] = -sizes[place];
        for (int axis = 0; axis < 3; axis++) {
            directions[3 * place + axis] = -directions[3 * place + axis];
        }
        for (int row = 0; row < rows; row++) {
            inverse[place][row] = -inverse[place][row];
        }
    }

    private double price(int place) {
        if (sites[place] != NO_SITE) {
            return 1;
        }
        return directions[3 * place] > 0 ? shortfallPrices[missedRows[place]] : excessPrices[missedRows[place]];
    }

    private void findDuals() {
        Arrays.fill(duals, 0);
        for (int place = 0; place < rows; place++) {
            double price = price(place);
            double[] line = inverse[place];
            for (int row = 0; row < rows; row++) {
                duals[row] += price * line[row];
            }
        }
    }

    private boolean enterMiss() {
        for (int row = 0; row < rows; row++) {
            if (duals[row] > shortfallPrices[row] + 1e-6 || -duals[row] > excessPrices[row] + 1e-6) {
                double sign = Math.signum(duals[row]);
                for (int place = 0; place < rows; place++) {
                    entering[place] = sign * inverse[place][row];
                }
                int leaving = leavingPlace();
                if (leaving >= 0) {
                    pivot(leaving);
                    setMiss(leaving, row, sign);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean enterBurn(int[] allowed, double tolerance) {
        findPrimers(allowed);
        int best = -1;
        double longest = (1 + tolerance) * (1 + tolerance);
        for (int site : allowed) {
            int at = 3 * site;
            double squared =
                    primers[at] * primers[at] + primers[at + 1] * primers[at + 1] + primers[at + 2] * primers[at + 2];
            if (squared > longest) {
                longest = squared;
                best = at;
            }
        }
        if (best < 0) {
            return false;
        }
        double scale = 1 / Math.sqrt(longest);
        express(best / 3, scale * primers[best], scale * primers[best + 1], scale * primers[best + 2]);
        int leaving = leavingPlace();
        if (leaving < 0) {
            return false;
        }
        pivot(leaving);
        setBurn(leaving, best / 3, scale * primers[best], scale * primers[best + 1], scale * primers[best + 2]);
        return true;
    }

    private void findPrimers(int[] allowed) {
        if (3 * allowed.length < primers.length / 4) {
            for (int site : allowed) {
                for (int at = 3 * site; at < 3 * site + 3; at++) {
                    double sum = 0;
                    for (int row = 0; row < rows; row++) {
                        sum += duals[row] * effects[row][at];
                    }
                    primers[at] = sum;
                }
            }
            return;
        }
        Arrays.fill(primers, 0);
        for (int row = 0; row < rows; row += 3) {
            addRows(primers, effects[row], effects[row + 1], effects[row + 2], duals, row);
        }
    }

    /** Small enough for the JIT to vectorise. The duals past the last row are zero. */
    private static void addRows(double[] sum, double[] a, double[] b, double[] c, double[] weights, int first) {
        double x = weights[first];
        double y = weights[first + 1];
        double z = weights[first + 2];
        for (int at = 0; at < sum.length; at++) {
            sum[at] += x * a[at] + y * b[at] + z * c[at];
        }
    }

    /** Writes a unit burn in terms of the basis. */
    private void express(int site, double radial, double transverse, double normal) {
        for (int row = 0; row < rows; row++) {
            double[] line = effects[row];
            column[row] = radial * line[3 * site] + transverse * line[3 * site + 1] + normal * line[3 * site + 2];
        }
        for (int place = 0; place < rows; place++) {
            double sum = 0;
            double[] line = inverse[place];
            for (int row = 0; row < rows; row++) {
                sum += line[row] * column[row];
            }
            entering[place] = sum;
        }
    }

    private int leavingPlace() {
        int leaving = -1;
        for (int place = 0; place < rows; place++) {
            if (entering[place] > 1e-9
                    && (leaving < 0 || sizes[place] * entering[leaving] < sizes[leaving] * entering[place])) {
                leaving = place;
            }
        }
        return leaving;
    }

    private void pivot(int leaving) {
        double scale = 1 / entering[leaving];
        double[] pivotLine = inverse[leaving];
        for (int row = 0; row < rows; row++) {
            pivotLine[row] *= scale;
        }
        sizes[leaving] *= scale;
        for (int place = 0; place < rows; place++) {
            if (place != leaving) {
                double factor = entering[place];
                double[] line = inverse[place];
                for (int row = 0; row < rows; row++) {
                    line[row] -= factor * pivotLine[row];
                }
                sizes[place] -= factor * sizes[leaving];
            }
        }
    }

    private void setMiss(int place, int row, double sign) {
        setBurn(place, NO_SITE, sign, 0, 0);
        missedRows[place] = row;
    }

    private void setBurn(int place, int site, double radial, double transverse, double normal) {
        sites[place] = site;
        directions[3 * place] = radial;
        directions[3 * place + 1] = transverse;
        directions[3 * place + 2] = normal;
    }
}
