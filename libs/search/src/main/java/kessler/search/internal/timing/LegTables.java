package kessler.search.internal.timing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.atomic.AtomicLong;
import kessler.search.internal.model.SearchProblem;

/**
 * The tables of legs of all the problems in a process, within one budget of memory. Thread-safe.
 *
 * <p>When the budget is spent, a table that has long been idle is emptied. If there is none, the largest forgets a part
 * of its rows, so a small plan keeps its table beside large ones, and none of them starts again from nothing.
 */
public final class LegTables {
    public static final LegTables SHARED = new LegTables(Runtime.getRuntime().maxMemory() / 2);

    private static final long IDLE_NS = 30_000_000_000L;
    private static final double FORGOTTEN_SHARE = 0.25;

    private final long budgetBytes;

    /** May run high, until it is next counted. A table goes with its problem, and so must not refer to that. */
    private final AtomicLong heldBytes = new AtomicLong();

    private final Map<SearchProblem, LegTable> tables = new WeakHashMap<>();

    LegTables(long budgetBytes) {
        this.budgetBytes = budgetBytes;
    }

    public synchronized LegTable of(SearchProblem problem) {
        return tables.computeIfAbsent(problem, unused -> new LegTable(problem, this))
                .used();
    }

    void spend(long bytes) {
        if (heldBytes.addAndGet(bytes) > budgetBytes) {
            makeRoom();
        }
    }

    private synchronized void makeRoom() {
        List<LegTable> all = List.copyOf(tables.values());
        while (recount(all) > budgetBytes) {
            all.stream()
                    .filter(table -> table.heldBytes() > 0)
                    .max(Comparator.<LegTable, Boolean>comparing(table -> table.idleNs() > IDLE_NS)
                            .thenComparingLong(LegTable::heldBytes))
                    .ifPresent(table -> table.forget(table.idleNs() > IDLE_NS ? 1 : FORGOTTEN_SHARE));
        }
    }

    private long recount(List<LegTable> all) {
        long bytes = all.stream().mapToLong(LegTable::heldBytes).sum();
        heldBytes.set(bytes);
        return bytes;
    }
}
