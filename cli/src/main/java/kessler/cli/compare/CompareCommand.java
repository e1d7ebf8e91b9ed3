package kessler.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kessler.cli.offline.ProblemOptions;
import kessler.cli.plan.TimeConverter;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.DirectoryLock;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.FileTrees;
import kessler.cli.shell.StopSignal;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.search.CampaignPlanner;
import kessler.search.LocalWorkers;
import kessler.search.PlanRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kessler compare}. */
@Command(
        name = "compare",
        description = {
            "Runs strategies over many seeds, and gives a table, a CSV and a plot of their results.",
            "It needs no server. Ctrl-C keeps the runs so far."
        })
public final class CompareCommand implements Callable<Integer> {
    private static final String CSV_FILE = "compare.csv";
    private static final String PLOT_FILE = "compare.svg";
    private static final int MOST_SEEDS = 100_000;
    private static final long NOTE_EVERY_NS = 2_000_000_000L;

    @Spec
    private CommandSpec spec;

    @Option(
            names = {"--strategies", "--strategy"},
            required = true,
            split = ",",
            paramLabel = "NAME[:KEY=VALUE]",
            description = "The strategies, each with any parameters: greedy,incremental-beam:width=100.")
    private List<String> strategies = new ArrayList<>();

    @Option(names = "--seeds", paramLabel = "N", description = "Runs of each strategy (default: ${DEFAULT-VALUE}).")
    private int seeds = 10;

    @Option(names = "--seed", paramLabel = "N", description = "The first seed (default: ${DEFAULT-VALUE}).")
    private long firstSeed = 1;

    @Option(
            names = "--time",
            paramLabel = "TIME",
            converter = TimeConverter.class,
            description = "Wall time of each run, at most (default: 1m).")
    private @Nullable Duration time;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "A step limit in place of --time. With 1, the paper's strategies make a single attempt.")
    private @Nullable Long steps;

    @Option(names = "--estimates-only", description = "Fly nothing: far quicker, but every figure is an estimate.")
    private boolean estimatesOnly;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where compare.csv and compare.svg go (default: ${DEFAULT-VALUE}).")
    private Path directory = Path.of("out", "compare");

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Override
    public Integer call() throws IOException {
        Catalogue catalogue = problem.catalogue();
        Rules rules = problem.rules().datedFor(catalogue);
        List<Entrant> entrants = checkedEntrants(catalogue, rules);
        try (DirectoryLock lock = DirectoryLock.take(directory)) {
            directory = lock.directory();
            return compare(entrants, catalogue, rules);
        }
    }

    private int compare(List<Entrant> entrants, Catalogue catalogue, Rules rules) throws IOException {
        StopSignal.listen();
        Comparison comparison = new Comparison(estimatesOnly ? Basis.ESTIMATED : Basis.FLOWN);
        try (LocalWorkers workers =
                new LocalWorkers(catalogue, rules, Runtime.getRuntime().availableProcessors())) {
            runAll(entrants, new Trials(catalogue, rules, workers, comparison.basis()), comparison, catalogue, rules);
        }
        if (comparison.byLabel().isEmpty()) {
            throw new CommandFailure("stopped before the first run had ended");
        }
        write(comparison);
        comparison.print(spec.commandLine().getOut());
        spec.commandLine().getErr().println(CSV_FILE + " and " + PLOT_FILE + " are in " + directory);
        return ExitCode.OK;
    }

    /** Every strategy is checked before the first is run. */
    private List<Entrant> checkedEntrants(Catalogue catalogue, Rules rules) {
        if (seeds < 1 || seeds > MOST_SEEDS) {
            throw new InputException("--seeds is " + seeds + ". Give 1 to " + MOST_SEEDS);
        }
        if (time != null && steps != null) {
            throw new InputException("--time and --steps are two ways to end the search. Give one of them");
        }
        List<Entrant> entrants =
                strategies.stream().map(Entrant::parse).distinct().toList();
        if (entrants.isEmpty()) {
            throw new InputException("--strategies names no strategy. Give some, as in greedy,incremental-beam");
        }
        entrants.forEach(entrant -> CampaignPlanner.check(request(catalogue, rules, entrant, firstSeed)));
        return entrants;
    }

    /** Seed by seed, so that a comparison which is stopped has as many runs of each. A run cut short is left out. */
    private void runAll(List<Entrant> entrants, Trials trials, Comparison comparison, Catalogue catalogue, Rules rules)
            throws IOException {
        long notedNs = System.nanoTime();
        for (int run = 0; run < seeds; run++) {
            for (Entrant entrant : entrants) {
                Trial trial = trials.run(entrant.label(), request(catalogue, rules, entrant, firstSeed + run));
                if (StopSignal.requested()) {
                    return;
                }
                comparison.add(trial);
                if (System.nanoTime() - notedNs > NOTE_EVERY_NS) {
                    write(comparison);
                    spec.commandLine()
                            .getErr()
                            .println("Seed " + (run + 1) + " of " + seeds + ", " + entrant.label() + ": "
                                    + trial.launches() + " launches remove " + trial.removed() + ", "
                                    + comparison.basis().word);
                    notedNs = System.nanoTime();
                }
            }
        }
    }

    private PlanRequest request(Catalogue catalogue, Rules rules, Entrant entrant, long seed) {
        PlanRequest.Builder request = PlanRequest.of(catalogue, rules)
                .strategy(entrant.strategy())
                .parameters(entrant.parameters())
                .seed(seed)
                .timeLimit(time == null ? Duration.ofMinutes(1) : time);
        return (steps == null ? request : request.stepLimit(steps)).build();
    }

    private void write(Comparison comparison) throws IOException {
        FileTrees.replace(directory.resolve(CSV_FILE), comparison.csv());
        FileTrees.replace(directory.resolve(PLOT_FILE), Plot.of(comparison));
    }
}
