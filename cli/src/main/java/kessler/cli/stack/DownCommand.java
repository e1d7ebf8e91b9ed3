package kessler.cli.stack;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code kessler down}. */
@Command(
        name = "down",
        description = "Stops the stack. Its data stays, and unfinished plans go on after the next 'up'.")
public final class DownCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        Installation installation = Installation.current();
        spec.commandLine().getOut().println(StateDirectory.exclusively(installation, () -> stop(installation)));
        return ExitCode.OK;
    }

    private static String stop(Installation installation) throws IOException {
        LocalStack stack = LocalStack.standing(installation);
        Optional<Roster> running = stack.running();
        if (running.isEmpty()) {
            return "No stack is running.";
        }
        stack.stop(running.get());
        return "The stack has stopped. Its data is in " + installation.stateDirectory();
    }
}
