package kessler.cli.offline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Terminal;
import kessler.console.Report;
import kessler.messages.MissionText;
import kessler.messages.view.CampaignView;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.orbits.input.InputFiles;
import kessler.scoring.CampaignReport;
import kessler.scoring.Failure;
import kessler.scoring.MissionReport;
import kessler.scoring.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Checks a folder of mission files, and writes their report beside them. */
@Command(name = "report", description = "Writes report.html, with a campaign's tables and charts, into its folder.")
public final class ReportCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Parameters(paramLabel = "DIR", description = "A folder of mission-*.txt or mission-*.json files.")
    private Path folder = Path.of("");

    @Mixin
    private final FrontOption front = new FrontOption();

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Override
    public Integer call() throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new InputException(folder + " is a file. Name the folder that holds the mission files");
        }
        List<Path> files = front.files(List.of(folder));
        Catalogue catalogue = problem.ratedCatalogue(List.of(folder), true);
        Rules rules = problem.rules(List.of(folder));
        Validator validator = new Validator(catalogue, rules);
        List<MissionReport> checks = new ArrayList<>();
        List<Mission> missions = new ArrayList<>();
        List<MissionText> texts = new ArrayList<>();
        for (Path file : files) {
            MissionReport check =
                    validator.check(MissionPaths.label(file, files), InputFiles.read(file, MissionFile.MAX_BYTES));
            checks.add(check);
            // One that fails may name unknown debris, or be no trajectory at all.
            if (check.valid()) {
                Mission mission = MissionFile.read(file);
                missions.add(mission);
                texts.add(new MissionText(check.file(), MissionFile.write(mission)));
            }
        }
        CampaignReport verdict = validator.campaign(checks);
        List<String> failures =
                verdict.failures().stream().map(Failure::describe).toList();
        Path page = folder.resolve(front.named(Report.FILE_NAME));
        CampaignView campaign = CampaignView.of(catalogue, rules, missions);
        Output.write(
                page,
                Report.html(
                        Report.About.of(folder, problem.catalogueName(List.of(folder))),
                        campaign,
                        catalogue,
                        texts,
                        failures,
                        RulesFile.write(rules.datedFor(catalogue))));
        output.note(verdict.verdict());
        output.results().println(Terminal.plain(page.toString()));
        return verdict.valid() ? ExitCode.OK : ExitCode.INVALID;
    }
}
