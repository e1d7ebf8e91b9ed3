package kessler.cli.stack;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.StopSignal;
import kessler.messages.Topics;
import kessler.orbits.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kessler up}. */
@Command(
        name = "up",
        description = {
            "Starts the broker and the four services on loopback, and leaves them running.",
            "On a running stack it starts what has stopped, and adds or ends workers to match the options."
        })
public final class UpCommand implements Callable<Integer> {
    private static final Shape DEFAULT_SHAPE = new Shape(1, 1, 0, 8080);
    private static final int MAX_THREADS = 256;

    @Spec
    private CommandSpec spec;

    @Option(names = "--transfer-workers", paramLabel = "N", description = "Processes that fly legs (default: 1).")
    private @Nullable Integer transferWorkers;

    @Option(
            names = "--planners",
            paramLabel = "N",
            description = "Planner replicas, which share the search (default: 1).")
    private @Nullable Integer planners;

    @Option(
            names = "--worker-threads",
            paramLabel = "N",
            description = "Threads of each worker and planner that starts from now on (default: one a core).")
    private @Nullable Integer workerThreads;

    @Option(
            names = "--port",
            paramLabel = "PORT",
            description =
                    "Port of a new stack's console and REST API (default: 8080). If it is busy, another is taken.")
    private @Nullable Integer port;

    @Option(names = "--json", description = "Print the stack as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        // Bad options are refused before anything is made.
        shape(DEFAULT_SHAPE);
        StopSignal.listen();
        Installation installation = Installation.current();
        Roster roster = StateDirectory.exclusively(installation, () -> bringUp(installation));
        StackReport report = StackReport.of(LocalStack.standing(installation), Optional.of(roster));
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            report.printJson(out);
        } else {
            report.print(out);
        }
        return ExitCode.OK;
    }

    private Roster bringUp(Installation installation) throws IOException {
        LocalStack stack = LocalStack.standing(installation);
        Optional<Roster> before = stack.running();
        if (before.isEmpty()) {
            spec.commandLine().getErr().println("Starting the stack in " + installation.stateDirectory());
        } else {
            Settings.current().requireHeededBy(before.get().running());
        }
        try {
            return stack.bringUp(shape(before.map(Roster::shape).orElse(DEFAULT_SHAPE)));
        } catch (CommandFailure | IOException failure) {
            Optional<Roster> halfStarted = stack.running();
            if (before.isEmpty() && halfStarted.isPresent()) {
                stack.stop(halfStarted.get());
            }
            throw failure;
        }
    }

    private Shape shape(Shape present) {
        return new Shape(
                chosen("--transfer-workers", transferWorkers, partitions(Topics.LEG_REQUESTS))
                        .orElse(present.transferWorkers()),
                chosen("--planners", planners, partitions(Topics.SEARCH_TASKS)).orElse(present.planners()),
                chosen("--worker-threads", workerThreads, MAX_THREADS).orElse(present.workerThreads()),
                chosen("--port", port, 65_535).orElse(present.port()));
    }

    /** A process beyond a topic's partitions would get no work. */
    private static int partitions(String topicName) {
        return Topics.ALL.stream()
                .filter(topic -> topic.name().equals(topicName))
                .findFirst()
                .orElseThrow()
                .partitions();
    }

    private static Optional<Integer> chosen(String option, @Nullable Integer value, int max) {
        if (value != null && (value < 1 || value > max)) {
            throw new InputException(option + " is " + value + ". Give a number from 1 to " + max);
        }
        return Optional.ofNullable(value);
    }
}
