package kessler.cli.offline;

import static java.util.stream.Collectors.joining;
import static kessler.cli.shell.Table.fixed;

import java.io.PrintWriter;
import java.util.function.ToDoubleFunction;
import kessler.cli.shell.Table;
import kessler.cli.shell.Terminal;
import kessler.transfers.stress.StressReport;
import kessler.transfers.stress.StressReport.Percentile;
import kessler.transfers.stress.StressReport.StressedMission;
import kessler.transfers.stress.StressReport.StressedStart;
import org.jspecify.annotations.Nullable;

/** A stress test's report, for a terminal. */
final class StressTable {
    private StressTable() {}

    static void print(StressReport report, PrintWriter out) {
        report.missions().forEach(mission -> print(mission, report.samples(), out));
        out.println(
                "Δv is in m/s. Propellant, in kg, is what is burnt. ~ marks an estimate, and - a sample that cannot be flown.");
        report.assumptions().forEach(out::println);
        out.println();
        out.println("Of " + report.missions().size() + (report.missions().size() == 1 ? " mission" : " missions")
                + ", the margin covers the 95th percentile of " + coveredCounts(report) + ".");
    }

    private static void print(StressedMission mission, int samples, PrintWriter out) {
        out.println(Terminal.plain(mission.file()) + ": " + fixed(mission.plannedMps(), 0) + " m/s as planned, "
                + fixed(mission.budgetMps(), 0) + " with its margin; it carries " + fixed(mission.propellantKg(), 0)
                + " kg of propellant");
        Table table = new Table(
                "<start",
                "Δv 50%",
                "Δv 95%",
                "propellant 50%",
                "propellant 95%",
                "<margin covers",
                "samples covered",
                "cannot be flown");
        for (StressedStart start : mission.starts()) {
            table.add(
                    label(start.lateDays()),
                    cell(start.p50(), Percentile::deltaVMps),
                    cell(start.p95(), Percentile::deltaVMps),
                    cell(start.p50(), Percentile::propellantKg),
                    cell(start.p95(), Percentile::propellantKg),
                    verdict(start),
                    start.covered() + " of " + samples,
                    start.unflyable());
        }
        table.print(out);
        if (mission.comeDown() != null) {
            out.println("All its descents end in time in " + mission.comeDown() + " of " + samples + " samples.");
        }
        mission.starts().stream()
                .filter(start -> start.reason() != null)
                .forEach(start -> out.println("Why, " + label(start.lateDays()) + ": " + start.reason()));
        out.println();
    }

    private static String coveredCounts(StressReport report) {
        return report.missions().stream()
                .flatMap(mission -> mission.starts().stream())
                .map(StressedStart::lateDays)
                .distinct()
                .map(days -> report.missions().stream()
                                .flatMap(mission -> mission.starts().stream())
                                .filter(start -> start.lateDays() == days && isCovered(start.p95()))
                                .count()
                        + (days == 0 ? " " : " when ")
                        + label(days))
                .collect(joining(", "));
    }

    private static String label(int lateDays) {
        return lateDays == 0 ? "on time" : lateDays + " days late";
    }

    private static String cell(@Nullable Percentile sample, ToDoubleFunction<Percentile> figure) {
        return sample == null ? "-" : (sample.flown() ? "" : "~") + fixed(figure.applyAsDouble(sample), 0);
    }

    private static String verdict(StressedStart start) {
        if (isCovered(start.p95())) {
            return isCovered(start.p50()) ? "both" : "95% only";
        }
        return isCovered(start.p50()) ? "50% only" : "neither";
    }

    private static boolean isCovered(@Nullable Percentile sample) {
        return sample != null && sample.covered();
    }
}
