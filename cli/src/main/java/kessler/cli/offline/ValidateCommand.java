package kessler.cli.offline;

import static kessler.cli.shell.Table.fixed;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Json;
import kessler.cli.shell.Table;
import kessler.orbits.Epochs;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.input.InputFiles;
import kessler.scoring.CampaignReport;
import kessler.scoring.MissionReport;
import kessler.scoring.MissionSummary;
import kessler.scoring.Validator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Checks and scores mission files as one campaign. */
@Command(name = "validate", description = "Checks mission files as one campaign, and gives its cost.")
public final class ValidateCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE_OR_DIR",
            description = "Mission files. A folder stands for its files named mission-*, less the exports.")
    private List<Path> paths = new ArrayList<>();

    @Option(names = "--base-cost", paramLabel = "MEUR", description = "The cost of a launch, in place of the rules'.")
    private @Nullable Double baseCostMeur;

    @Option(names = "--json", description = "Print the whole report as JSON.")
    private boolean json;

    @Mixin
    private final FrontOption front = new FrontOption();

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Override
    public Integer call() throws IOException {
        List<Path> files = front.files(paths);
        Rules rules = problem.rules(paths);
        if (baseCostMeur != null) {
            rules = rules.toBuilder().baseCostMeur(baseCostMeur).build();
        }
        int maxBytes = rules.isEarth() ? MissionFile.MAX_TIMELINE_BYTES : MissionFile.MAX_BYTES;
        Validator validator = new Validator(problem.ratedCatalogue(paths, false), rules);
        CampaignReport report = validator.campaign(files.stream()
                .map(file -> validator.check(MissionPaths.label(file, files), InputFiles.read(file, maxBytes)))
                .toList());
        if (json) {
            output.results().println(Json.pretty(report));
        } else {
            print(report, rules, output.results());
        }
        return report.valid() ? ExitCode.OK : ExitCode.INVALID;
    }

    private static void print(CampaignReport report, Rules rules, PrintWriter out) {
        Table table =
                new Table("<file", "<start", "<end", "debris", "Δv m/s", "launch kg", "MEUR", "miss m", "<checks");
        report.missions().forEach(mission -> add(table, mission));
        table.print(out);
        out.println();
        report.failures().forEach(failure -> out.println(failure.describe()));
        if (rules.isEarth() && report.valid()) {
            out.println("Money spent: " + fixed(report.missionsCostMeur(), 4) + " MEUR. Objects left: "
                    + report.leftIds().size() + ", valued at " + fixed(report.leftCostMeur(), 4)
                    + " MEUR. The cost below ranks campaigns by the sum of the two.");
        }
        out.println(report.verdict());
    }

    private static void add(Table table, MissionReport mission) {
        MissionSummary summary = mission.summary();
        String checks = mission.valid() ? "passed" : mission.failures().size() + " failed";
        if (summary == null) {
            table.add(mission.file(), "", "", "", "", "", "", "", checks);
            return;
        }
        table.add(
                mission.file(),
                date(summary.startMjd2000()),
                date(summary.endMjd2000()),
                summary.debrisIds().size(),
                fixed(summary.deltaVMps(), 1),
                fixed(summary.launchMassKg(), 1),
                fixed(summary.costMeur(), 4),
                fixed(summary.worstMissM(), 1),
                checks);
    }

    private static String date(double epochMjd2000) {
        return Epochs.isInRange(epochMjd2000) ? Epochs.toDate(epochMjd2000) : "";
    }
}
