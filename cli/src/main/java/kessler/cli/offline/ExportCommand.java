package kessler.cli.offline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Terminal;
import kessler.exports.ExportFormat;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes missions in the formats of other tools. */
@Command(name = "export", description = "Writes missions as CCSDS OEM and OPM, as CZML, and as CSV of burns and arcs.")
public final class ExportCommand implements Callable<Integer> {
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
                    "oem, opm, czml, burns, arcs, or oem1 for the OEM version 1.0 that GMAT needs (default: the first four, and arcs for the earth model).")
    private @Nullable Set<ExportFormat> formats;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go (default: beside each mission).")
    private @Nullable Path folder;

    @Mixin
    private final FrontOption front = new FrontOption();

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Override
    public Integer call() throws IOException {
        Map<Path, Mission> missions = missionsByTarget();
        Rules rules = problem.rules(paths);
        Set<ExportFormat> usual =
                EnumSet.range(ExportFormat.OEM, rules.isEarth() ? ExportFormat.ARCS : ExportFormat.BURNS);
        for (Map.Entry<Path, Mission> mission : missions.entrySet()) {
            String name = String.valueOf(mission.getKey().getFileName());
            for (ExportFormat format : formats == null ? usual : formats) {
                Path file = mission.getKey().resolveSibling(format.fileName(name));
                Output.write(file, format.write(name, mission.getValue(), problem.catalogue(paths), rules));
                output.results().println(Terminal.plain(file.toString()));
            }
        }
        return ExitCode.OK;
    }

    /** Each mission, under the path that it would have in the folder that its exports go to. */
    private Map<Path, Mission> missionsByTarget() throws IOException {
        Map<Path, Mission> missions = new LinkedHashMap<>();
        for (Path file : front.files(paths)) {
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
