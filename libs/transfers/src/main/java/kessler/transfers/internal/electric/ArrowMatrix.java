package kessler.transfers.internal.electric;

/**
 * A symmetric positive definite matrix that is a narrow band but for its last few rows. Cholesky's method keeps that
 * shape, so a solution takes time in proportion to the size, where a library's dense one takes its cube.
 */
final class ArrowMatrix {
    /** Each row of the lower triangle, from its first entry that may be other than zero. */
    private final double[][] rows;

    private final int[] firsts;

    /** @param band how many entries to the left of the diagonal may be other than zero, in all but the full rows */
    ArrowMatrix(int size, int band, int fullRows) {
        rows = new double[size][];
        firsts = new int[size];
        for (int row = 0; row < size; row++) {
            firsts[row] = row < size - fullRows ? Math.max(0, row - band) : 0;
            rows[row] = new double[row - firsts[row] + 1];
        }
    }

    /** Adds to an entry and to its mirror image. */
    void add(int row, int column, double value) {
        int lower = Math.max(row, column);
        rows[lower][Math.min(row, column) - firsts[lower]] += value;
    }

    /** The vector that this matrix turns into the given one. The matrix is overwritten by its factor. */
    double[] solve(double[] product) {
        double[] answer = product.clone();
        for (int row = 0; row < rows.length; row++) {
            int first = firsts[row];
            for (int column = first; column <= row; column++) {
                double rest = rows[row][column - first];
                for (int inner = Math.max(first, firsts[column]); inner < column; inner++) {
                    rest -= rows[row][inner - first] * rows[column][inner - firsts[column]];
                }
                rows[row][column - first] = column == row ? Math.sqrt(rest) : rest / diagonal(column);
            }
            for (int column = first; column < row; column++) {
                answer[row] -= rows[row][column - first] * answer[column];
            }
            answer[row] /= diagonal(row);
        }
        for (int row = rows.length - 1; row >= 0; row--) {
            answer[row] /= diagonal(row);
            for (int column = firsts[row]; column < row; column++) {
                answer[column] -= rows[row][column - firsts[row]] * answer[row];
            }
        }
        return answer;
    }

    private double diagonal(int row) {
        return rows[row][rows[row].length - 1];
    }
}
