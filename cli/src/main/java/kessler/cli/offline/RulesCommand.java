package kessler.cli.offline;

import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import kessler.orbits.files.RulesFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Prints rules in full. */
@Command(name = "rules", description = "Checks rules, and prints them as a commented file to edit.")
public final class RulesCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Parameters(
            arity = "0..1",
            paramLabel = "RULES",
            description = "kessler, dry-run or a rules file (default: kessler).")
    private String rules = "kessler";

    @Override
    public Integer call() {
        output.results().print(RulesFile.commented(RulesFile.load(rules)));
        return ExitCode.OK;
    }
}
