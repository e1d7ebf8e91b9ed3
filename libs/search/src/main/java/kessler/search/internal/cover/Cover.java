package kessler.search.internal.cover;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A set cover problem with a calendar: choose columns, at most one in each slot and within the limits, so that their
 * costs and those of the elements left uncovered are least.
 *
 * @param leavingMeur what it costs to leave each element
 * @param disjoint whether no element may be covered twice
 */
public record Cover(
        List<Double> leavingMeur,
        List<Column> columns,
        int slots,
        int mostLaunches,
        double budgetMeur,
        boolean disjoint) {
    /** Stands for no limit on cost where a finite number is needed. */
    public static final double NO_LIMIT_MEUR = 1e15;

    /**
     * One mission, or one way to end a mission.
     *
     * @param endSlot the slot after the last that it takes
     * @param outlayMeur what it takes from the budget
     */
    public record Column(
            List<Integer> elements, int firstSlot, int endSlot, int launches, double costMeur, double outlayMeur) {}

    /** The cost of choosing the columns with these indices. */
    double costMeur(List<Integer> chosen) {
        BitSet covered = new BitSet();
        chosen.forEach(index -> columns.get(index).elements().forEach(covered::set));
        return chosen.stream()
                        .mapToDouble(index -> columns.get(index).costMeur())
                        .sum()
                + IntStream.range(0, leavingMeur.size())
                        .filter(element -> !covered.get(element))
                        .mapToDouble(leavingMeur::get)
                        .sum();
    }
}
