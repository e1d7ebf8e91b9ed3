package kessler.cli.offline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Terminal;
import kessler.exports.ExportFormat;
import kessler.exports.tables.Tables;
import kessler.messages.view.CampaignView;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.orbits.input.InputFiles;
import kessler.scoring.CampaignReport;
import kessler.scoring.Validator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes missions and campaigns in the formats of other tools. */
@Command(
        name = "export",
        description =
                "Writes missions as CCSDS OEM and OPM, as CZML, and as CSV of burns and arcs; or their campaign as a workbook.")
public final class ExportCommand implements Callable<Integer> {
    /** Each {@link ExportFormat} of a mission, and the two of a campaign. */
    enum Format {
        OEM,
        OPM,
        CZML,
        BURNS,
        ARCS,
        OEM1,
        XLSX,
        CSV
    }

    @Mixin
    private final Output output = new Output();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE_OR_DIR",
            description = "Mission files. A folder stands for its mission files.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            split = ",",
            description =
                    "oem, opm, czml, burns, arcs, or oem1 for the OEM version 1.0 that GMAT needs (default: the first four, and arcs for the earth model). xlsx is a workbook of the whole campaign, and csv is its tables.")
    private @Nullable Set<Format> formats;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go (default: beside each mission).")
    private @Nullable Path folder;

    @Mixin
    private final FrontOption front = new FrontOption();

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Override
    public Integer call() throws IOException {
        List<Path> files = front.files(paths);
        Map<Path, Mission> missions = missionsByTarget(files);
        Rules rules = problem.rules(paths);
        Set<Format> chosen =
                formats == null ? EnumSet.range(Format.OEM, rules.isEarth() ? Format.ARCS : Format.BURNS) : formats;
        for (Map.Entry<Path, Mission> mission : missions.entrySet()) {
            String name = String.valueOf(mission.getKey().getFileName());
            for (ExportFormat format : ExportFormat.values()) {
                if (chosen.contains(Format.valueOf(format.name()))) {
                    Path file = mission.getKey().resolveSibling(format.fileName(name));
                    Output.write(file, format.write(name, mission.getValue(), problem.catalogue(paths), rules));
                    output.results().println(Terminal.plain(file.toString()));
                }
            }
        }
        return chosen.contains(Format.XLSX) || chosen.contains(Format.CSV)
                ? exportCampaign(chosen, files, missions, rules)
                : ExitCode.OK;
    }

    /** Tables have no place for a failed check, so only a valid campaign gets them. */
    private int exportCampaign(Set<Format> chosen, List<Path> files, Map<Path, Mission> missions, Rules rules)
            throws IOException {
        Catalogue catalogue = problem.ratedCatalogue(paths, false);
        Validator validator = new Validator(catalogue, rules);
        CampaignReport verdict = validator.campaign(files.stream()
                .map(file ->
                        validator.check(MissionPaths.label(file, files), InputFiles.read(file, MissionFile.MAX_BYTES)))
                .toList());
        if (!verdict.valid()) {
            output.note(verdict.verdict());
            output.note("No tables were written, since the campaign is not valid. 'kessler validate' says why");
            return ExitCode.INVALID;
        }
        CampaignView campaign = CampaignView.of(catalogue, rules, List.copyOf(missions.values()));
        Map<String, String> renamed = new HashMap<>();
        for (int index = 0; index < files.size(); index++) {
            renamed.put(campaign.missions().get(index).file(), MissionPaths.label(files.get(index), files));
        }
        Tables tables = Tables.of(campaign, rules, renamed);
        List<Tables.File> exports = new ArrayList<>(chosen.contains(Format.CSV) ? tables.csv() : List.of());
        if (chosen.contains(Format.XLSX)) {
            exports.add(tables.workbook());
        }
        for (Tables.File export : exports) {
            Path file = missions.keySet().iterator().next().resolveSibling(front.named(export.name()));
            Output.write(file, export.content().get());
            output.results().println(Terminal.plain(file.toString()));
        }
        return ExitCode.OK;
    }

    /** Each mission, under the path that it would have in the folder that its exports go to. */
    private Map<Path, Mission> missionsByTarget(List<Path> files) {
        Map<Path, Mission> missions = new LinkedHashMap<>();
        for (Path file : files) {
            Mission mission = MissionFile.read(file);
            Path target = folder == null ? file : folder.resolve(file.getFileName());
            if (missions.put(target, mission) != null) {
                throw new InputException("two missions are named " + file.getFileName()
                        + ", and their exports would overwrite each other. Export them to separate folders");
            }
        }
        return missions;
    }
}
