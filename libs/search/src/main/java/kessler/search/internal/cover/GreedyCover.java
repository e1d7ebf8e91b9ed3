package kessler.search.internal.cover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import kessler.search.internal.cover.Cover.Column;

/** The greedy set cover: again and again, the column that covers the most of what is uncovered and still fits. */
public final class GreedyCover {
    private final Cover cover;
    private final BitSet covered = new BitSet();
    private final BitSet taken = new BitSet();
    private int launches;
    private double outlayMeur;

    private GreedyCover(Cover cover) {
        this.cover = cover;
    }

    /** The indices of the chosen columns. */
    public static List<Integer> of(Cover cover) {
        GreedyCover greedy = new GreedyCover(cover);
        List<Integer> chosen = new ArrayList<>();
        for (int next = greedy.best(); next >= 0; next = greedy.best()) {
            chosen.add(next);
            greedy.take(cover.columns().get(next));
        }
        return chosen;
    }

    /** The first of the columns that gain the most, or -1. */
    private int best() {
        int best = -1;
        double mostMeur = 0;
        for (int index = 0; index < cover.columns().size(); index++) {
            Column column = cover.columns().get(index);
            double gainMeur = fits(column) ? gainMeur(column) : 0;
            if (gainMeur > mostMeur + 1e-7) {
                mostMeur = gainMeur;
                best = index;
            }
        }
        return best;
    }

    private boolean fits(Column column) {
        int busy = taken.nextSetBit(column.firstSlot());
        return (busy < 0 || busy >= column.endSlot())
                && launches + column.launches() <= cover.mostLaunches()
                && outlayMeur + column.outlayMeur() <= cover.budgetMeur();
    }

    private double gainMeur(Column column) {
        double gainMeur = -column.costMeur();
        for (int element : column.elements()) {
            if (!covered.get(element)) {
                gainMeur += cover.leavingMeur().get(element);
            } else if (cover.disjoint()) {
                return 0;
            }
        }
        return gainMeur;
    }

    private void take(Column column) {
        column.elements().forEach(covered::set);
        taken.set(column.firstSlot(), column.endSlot());
        launches += column.launches();
        outlayMeur += column.outlayMeur();
    }
}
