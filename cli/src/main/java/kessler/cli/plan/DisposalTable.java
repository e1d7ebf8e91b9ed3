package kessler.cli.plan;

import static kessler.cli.shell.Table.fixed;

import java.util.List;
import java.util.Locale;
import kessler.cli.shell.Table;
import kessler.messages.view.DisposalView;
import kessler.messages.view.MissionView;
import kessler.messages.view.VisitView;
import kessler.orbits.Epochs;
import org.jspecify.annotations.Nullable;

/** The end of each object and each servicer, for a terminal. */
final class DisposalTable {
    private DisposalTable() {}

    static Table of(List<MissionView> missions) {
        Table table =
                new Table("mission", "id", "kit kg", "Δv m/s", "orbit km", "<re-entry", "casualty risk", "<rule met");
        for (int index = 0; index < missions.size(); index++) {
            for (VisitView visit : missions.get(index).visits()) {
                add(table, index + 1, visit.id(), visit.disposal());
            }
            add(table, index + 1, "servicer", missions.get(index).disposal());
        }
        return table;
    }

    private static void add(Table table, int mission, Object id, @Nullable DisposalView end) {
        if (end != null) {
            Double reentryMjd2000 = end.reentryMjd2000();
            Double risk = end.casualtyRisk();
            table.add(
                    mission,
                    id,
                    fixed(end.kitKg(), 1),
                    fixed(end.deltaVMps(), 1),
                    fixed(end.perigeeKm(), 0) + " x " + fixed(end.apogeeKm(), 0),
                    reentryMjd2000 == null ? "not shown" : Epochs.toDate(reentryMjd2000),
                    risk == null
                            ? "unknown"
                            : (end.casualtyRiskAssumed() ? "~" : "") + String.format(Locale.ROOT, "%.1e", risk),
                    end.controlled() ? "controlled re-entry" : reentryMjd2000 == null ? "none" : "decay in time");
        }
    }
}
