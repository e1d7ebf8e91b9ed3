package kessler.cli.stack;

import static java.util.function.UnaryOperator.identity;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.util.Optional;
import kessler.cli.client.Credentials;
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

    @Option(
            names = "--login",
            paramLabel = "USER:PASSWORD",
            description = "The login of a proxy before --server (default: $KESSLER_LOGIN).")
    private @Nullable String login;

    /** From here on Ctrl-C is only a request: see {@link StopSignal}. */
    public Connection connect(PrintWriter notes) throws IOException {
        StopSignal.listen();
        Connection connection = open(notes);
        notes.println("Console and REST API: " + connection.client().server());
        return connection;
    }

    private Connection open(PrintWriter notes) throws IOException {
        Optional<String> secret = given(token, "KESSLER_API_TOKEN");
        if (server != null) {
            return new Connection(
                    new PlannerClient(server, new Credentials(secret, given(login, "KESSLER_LOGIN")), identity()),
                    Optional.empty());
        }
        Installation installation = Installation.current();
        Optional<URI> standing = standingPlanner(installation);
        if (standing.isPresent()) {
            return new Connection(
                    new PlannerClient(standing.get(), new Credentials(secret, Optional.empty()), identity()),
                    Optional.empty());
        }
        notes.println("Starting the broker and the four services");
        TemporaryStack stack = TemporaryStack.start(installation, ClassData.USE, notes);
        return new Connection(stack.client(), Optional.of(stack));
    }

    private static Optional<String> given(@Nullable String option, String variable) {
        return Optional.ofNullable(option != null ? option : System.getenv(variable))
                .filter(text -> !text.isBlank());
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
