package kessler.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.NoSuchFileException;
import java.util.Objects;
import kessler.cli.compare.CompareCommand;
import kessler.cli.fetch.FetchCommand;
import kessler.cli.offline.BeamCommand;
import kessler.cli.offline.CatalogueCommand;
import kessler.cli.offline.ExportCommand;
import kessler.cli.offline.LegCommand;
import kessler.cli.offline.LegsCommand;
import kessler.cli.offline.ReportCommand;
import kessler.cli.offline.RiskCommand;
import kessler.cli.offline.RulesCommand;
import kessler.cli.offline.StressCommand;
import kessler.cli.offline.ValidateCommand;
import kessler.cli.plan.PlanCommand;
import kessler.cli.plan.SweepCommand;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.StopSignal;
import kessler.cli.shell.Terminal;
import kessler.cli.stack.DownCommand;
import kessler.cli.stack.PrepareCommand;
import kessler.cli.stack.StatusCommand;
import kessler.cli.stack.UpCommand;
import kessler.orbits.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The entry point: it lists the commands, and turns their failures into messages and exit codes. */
@Command(
        name = "kessler",
        description = "Plans, flies and validates multi-target debris-removal campaigns.",
        mixinStandardHelpOptions = true,
        versionProvider = Kessler.Version.class,
        scope = ScopeType.INHERIT,
        usageHelpAutoWidth = true,
        sortOptions = false,
        subcommands = {
            PlanCommand.class,
            FetchCommand.class,
            RiskCommand.class,
            SweepCommand.class,
            StressCommand.class,
            CompareCommand.class,
            BeamCommand.class,
            UpCommand.class,
            StatusCommand.class,
            DownCommand.class,
            PrepareCommand.class,
            ValidateCommand.class,
            LegCommand.class,
            LegsCommand.class,
            ExportCommand.class,
            ReportCommand.class,
            CatalogueCommand.class,
            RulesCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Kessler {
    private Kessler() {}

    public static void main(String[] arguments) {
        PrintWriter out = new PrintWriter(System.out, true, UTF_8);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        StopSignal.runAndExit(() -> run(out, err, arguments));
    }

    /** Runs one command, with results to {@code out} and progress to {@code err}, and returns its exit code. */
    public static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int exitCode = new CommandLine(new Kessler())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Kessler::badUsage)
                .setExecutionExceptionHandler(Kessler::failed)
                .execute(arguments);
        out.flush();
        err.flush();
        return exitCode;
    }

    private static int badUsage(ParameterException problem, String[] arguments) {
        CommandLine command = problem.getCommandLine();
        if (arguments.length == 0) {
            command.usage(command.getErr());
            return ExitCode.USAGE;
        }
        complain(command, problem.getMessage());
        UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitCode.USAGE;
    }

    private static int failed(Exception failure, CommandLine command, ParseResult parsed) throws Exception {
        Exception cause = failure instanceof UncheckedIOException wrapper ? wrapper.getCause() : failure;
        if (cause instanceof IOException problem) {
            complain(command, describe(problem));
            return ExitCode.USAGE;
        }
        if (cause instanceof InputException || cause instanceof CommandFailure) {
            complain(command, cause.getMessage());
            return cause instanceof InputException ? ExitCode.USAGE : ExitCode.INVALID;
        }
        throw failure;
    }

    private static String describe(IOException problem) {
        if (problem instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file or directory. Check the path";
        }
        if (problem instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied. Change its permissions, or use another path";
        }
        if (problem instanceof FileAlreadyExistsException existing) {
            return existing.getFile() + ": a file of this name is in the way. Move it, or use another path";
        }
        return Objects.requireNonNullElse(problem.getMessage(), problem.toString());
    }

    private static void complain(CommandLine command, @Nullable String message) {
        command.getErr().println("kessler: " + Terminal.plain(String.valueOf(message)));
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Kessler.class.getPackage().getImplementationVersion();
            return new String[] {"kessler " + Objects.requireNonNullElse(version, "(unpackaged)")};
        }
    }
}
