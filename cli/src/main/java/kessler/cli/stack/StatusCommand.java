package kessler.cli.stack;

import java.io.IOException;
import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code kessler status}. */
@Command(name = "status", description = "Lists the stack's processes. The exit code is 0 if all are ready, else 1.")
public final class StatusCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--json", description = "Print the stack as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        LocalStack stack = LocalStack.standing(Installation.current());
        StackReport report = StackReport.of(stack, stack.running());
        if (json) {
            report.printJson(spec.commandLine().getOut());
        } else {
            report.print(spec.commandLine().getOut());
        }
        return report.ready() ? ExitCode.OK : ExitCode.INVALID;
    }
}
