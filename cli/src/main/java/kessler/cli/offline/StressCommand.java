package kessler.cli.offline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Json;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.transfers.stress.Stress;
import kessler.transfers.stress.StressOptions;
import kessler.transfers.stress.StressReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Tests a plan's Δv against what cannot be known when it is made. */
@Command(
        name = "stress",
        description = {
            "Gives each mission's delta-v under sampled drag, solar activity and node errors, on time and late.",
            "It says whether the margin covers that, and needs no server."
        })
public final class StressCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Parameters(arity = "1..*", paramLabel = "FILE_OR_DIR", description = "A plan's folder, or mission files in it.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--samples",
            paramLabel = "N",
            description = "Samples of each mission and start, from " + StressOptions.LEAST_SAMPLES + " to "
                    + StressOptions.MOST_SAMPLES + " (default: by the campaign's size).")
    private @Nullable Integer samples;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the samples (default: ${DEFAULT-VALUE}).")
    private long seed = 1;

    @Option(
            names = "--fly",
            negatable = true,
            description = "Fly the samples at the two percentiles, or only estimate them (default: fly as many"
                    + " as a minute allows).")
    private @Nullable Boolean fly;

    @Option(names = "--json", description = "Print the report as JSON.")
    private boolean json;

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Override
    public Integer call() {
        List<Path> files = MissionPaths.files(paths);
        Catalogue catalogue = problem.catalogue(paths);
        Rules rules = problem.rules(paths);
        Stress.requireEarth(rules);
        Map<String, Mission> missions = new LinkedHashMap<>();
        files.forEach(file -> missions.put(MissionPaths.label(file, files), MissionFile.read(file)));
        StressOptions usual = StressOptions.usualFor(rules, List.copyOf(missions.values()), seed);
        StressOptions options = new StressOptions(
                Objects.requireNonNullElse(samples, usual.samples()),
                seed,
                fly == null ? usual.flownStarts() : fly ? StressOptions.LATE_DAYS.size() : 0);
        output.note("Timing each mission again in " + options.samples() + " samples, on time and late");
        StressReport report = Stress.run(
                catalogue, rules, missions, options, Runtime.getRuntime().availableProcessors());
        if (json) {
            output.results().println(Json.pretty(report));
        } else {
            StressTable.print(report, output.results());
        }
        return ExitCode.OK;
    }
}
