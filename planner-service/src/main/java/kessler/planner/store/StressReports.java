package kessler.planner.store;

import jakarta.inject.Singleton;
import java.util.Optional;
import kessler.kit.store.Database;
import kessler.transfers.stress.StressReport;

/** The report of each plan's latest stress test. It is deleted with its plan. */
@Singleton
public class StressReports {
    private final Database database;

    StressReports(Database database) {
        this.database = database;
    }

    /** Does nothing if the plan has been deleted meanwhile. */
    public void put(String planId, StressReport report) {
        database.write(sql -> sql.update(
                "INSERT INTO plan_stress (plan_id, report_json) SELECT id, ? FROM plan WHERE id = ?"
                        + " ON CONFLICT (plan_id) DO UPDATE SET report_json = excluded.report_json",
                Rows.json(report),
                planId));
    }

    public Optional<StressReport> find(String planId) {
        return database.read(sql -> sql.first(
                "SELECT report_json FROM plan_stress WHERE plan_id = ?",
                row -> Rows.parse(row.getString(1), StressReport.class),
                planId));
    }
}
