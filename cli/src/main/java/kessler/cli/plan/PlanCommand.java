package kessler.cli.plan;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import kessler.cli.client.BestPlan;
import kessler.cli.client.PlannerClient;
import kessler.cli.offline.ProblemOptions;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.Table;
import kessler.cli.stack.Connection;
import kessler.cli.stack.ServerOptions;
import kessler.messages.view.CampaignView;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.files.MissionFile;
import kessler.risk.Population;
import kessler.scenario.Candidates;
import kessler.scenario.Scenario;
import kessler.search.CampaignPlanner;
import kessler.search.PlanRequest;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kessler plan}. */
@Command(
        name = "plan",
        description = {
            "Plans, flies and validates a campaign, and writes its mission files.",
            "--time is the whole command's, with the start and end of its stack. Ctrl-C keeps the best plan so far."
        })
public final class PlanCommand implements Callable<Integer> {
    /** What it takes to fetch and write the campaign and its report, and to end the stack. */
    private static final Duration CLOSING_TIME = Duration.ofSeconds(3);

    private static final Duration SHORTEST_PLAN = Duration.ofSeconds(10);

    @Spec
    private CommandSpec spec;

    @Mixin
    private final ProblemOptions problem = new ProblemOptions();

    @Mixin
    private final LimitOptions limits = new LimitOptions();

    @Mixin
    private final OrderOption order = new OrderOption();

    @Mixin
    private final SearchOptions search = new SearchOptions();

    @Option(
            names = "--from",
            paramLabel = "DIR",
            description = "An earlier campaign whose search is to go on. Its catalogue and rules become the defaults.")
    private @Nullable Path from;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the files go (default: ${DEFAULT-VALUE}).")
    private Path directory = Path.of("out");

    @Mixin
    private final ServerOptions server = new ServerOptions();

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        List<Path> earlier = from == null ? List.of() : List.of(from);
        List<Mission> earlierMissions = earlierMissions();
        Catalogue catalogue = problem.catalogue(earlier);
        Rules rules = order.applied(limits.applied(problem.rules(earlier)), catalogue);
        Optional<Population> population = problem.population(earlier);
        PlanRequest.Builder request = search.request(catalogue, rules).startFrom(earlierMissions);
        // Of a whole download only the candidates are planned, and the planner checks those.
        if (population.isEmpty() || catalogue.size() <= Candidates.KEPT_WHOLE) {
            CampaignPlanner.check(request.build());
        }
        try (OutputDirectory output = OutputDirectory.claim(directory, population.isPresent());
                Connection connection = server.connect(err)) {
            PlannerClient client = connection.client();
            String hash = catalogue.hash();
            if (population.isPresent()) {
                err.println("Ranking " + population.get().dead().size() + " dead objects by collision risk");
                hash = client.candidates(
                        client.upload(catalogue, population.get(), problem.catalogueName(earlier)), request.build());
            } else {
                client.upload(catalogue, problem.catalogueName(earlier));
            }
            if (request.build().stepLimit().isEmpty()) {
                request.timeLimit(timeLeft(err));
            }
            PlanRun run = PlanRun.follow(client, client.submit(request.build(), hash), request.build(), err);
            if (run.best().isPresent()) {
                BestPlan best = run.best().get();
                output.write(request.build(), best, err);
                summarise(best.campaign(), catalogue, rules);
                output.writeReport(best, catalogue, problem.catalogueName(earlier));
                err.println("The mission files, campaign.json and report.html are in " + directory);
            }
            err.println("Wall time " + Table.fixed(spent().toMillis() / 1000.0, 1) + " s"
                    + connection
                            .peakMemoryMb()
                            .map(megabytes -> ", peak memory of the whole stack " + megabytes + " MB")
                            .orElse(""));
            if (run.trouble().isPresent()) {
                throw new CommandFailure(run.trouble().get());
            }
        }
        return ExitCode.OK;
    }

    private void summarise(CampaignView campaign, Catalogue catalogue, Rules rules) {
        if (rules.isEarth()) {
            EarthSummary.print(campaign, spec.commandLine().getOut());
            return;
        }
        GameSummary.print(campaign, spec.commandLine().getOut());
        List<String> warned = Scenario.of(catalogue, rules).warnings();
        Stream.ofNullable(campaign.warnings())
                .flatMap(List::stream)
                .filter(warning -> !warned.contains(warning))
                .forEach(warning -> Progress.warn(warning, spec.commandLine().getErr()));
    }

    private List<Mission> earlierMissions() throws IOException {
        List<Mission> missions = new ArrayList<>();
        if (from != null) {
            for (Path file : MissionFile.list(from)) {
                missions.add(MissionFile.read(file));
            }
        }
        return missions;
    }

    private static Duration spent() {
        return Duration.ofMillis(ManagementFactory.getRuntimeMXBean().getUptime());
    }

    private Duration timeLeft(PrintWriter err) {
        Duration spent = spent();
        Duration left = search.time().minus(spent).minus(CLOSING_TIME);
        // Half of a short --time is still worth having, and is no reason to run over.
        Duration floor = search.time().compareTo(SHORTEST_PLAN.multipliedBy(2)) < 0
                ? search.time().dividedBy(2)
                : SHORTEST_PLAN;
        if (left.compareTo(floor) >= 0) {
            return left;
        }
        err.println("Starting took " + spent.toSeconds() + " s, so the command will run over its --time");
        return floor;
    }
}
