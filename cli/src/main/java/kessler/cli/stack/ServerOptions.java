package kessler.cli.stack;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.Optional;
import kessler.cli.client.PlannerClient;
import kessler.cli.shell.StopSignal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that needs a planner, and the way to one. */
public final class ServerOptions {
    @Option(
            names = "--server",
            paramLabel = "URL",
            description = "A planner to use (default: the stack of 'kessler up', else one started for this command).")
    private @Nullable URI server;

    @Option(
            names = "--token",
            paramLabel = "TOKEN",
            description = "The server's API token (default: $KESSLER_API_TOKEN, which other users cannot see).")
    private @Nullable String token;

    /** From here on Ctrl-C is only a request: see {@link StopSignal}. */
    public Connection connect(PrintWriter notes) throws IOException {
        StopSignal.listen();
        Connection connection = open(notes);
        notes.println("Console and REST API: " + connection.client().server());
        return connection;
    }

    private Connection open(PrintWriter notes) throws IOException {
        Optional<String> secret = Optional.ofNullable(token != null ? token : System.getenv("KESSLER_API_TOKEN"))
                .filter(text -> !text.isBlank());
        if (server != null) {
            return new Connection(new PlannerClient(server, secret, () -> {}), Optional.empty());
        }
        Installation installation = Installation.current();
        Optional<URI> standing = standingPlanner(installation);
        if (standing.isPresent()) {
            return new Connection(new PlannerClient(standing.get(), secret, () -> {}), Optional.empty());
        }
        notes.println("Starting the broker and the four services");
        TemporaryStack stack = TemporaryStack.start(installation, ClassData.USE, notes);
        return new Connection(
                new PlannerClient(stack.planner(), Optional.empty(), stack::restartStopped), Optional.of(stack));
    }

    /** A standing stack that has lost a member is mended first. */
    private static Optional<URI> standingPlanner(Installation installation) throws IOException {
        LocalStack stack = LocalStack.standing(installation);
        return StateDirectory.exclusively(installation, () -> {
            Optional<Roster> running = stack.running();
            return running.isEmpty()
                    ? Optional.<URI>empty()
                    : Optional.of(stack.bringUp(running.get().shape())
                            .first(Part.PLANNER)
                            .uri());
        });
    }
}
