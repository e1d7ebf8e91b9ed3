package kessler.cli.stack;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import kessler.cli.client.PlanStatus;
import kessler.cli.client.PlannerClient;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.StopSignal;
import kessler.orbits.Catalogue;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.search.PlanRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code kessler prepare}. */
@Command(
        name = "prepare",
        description = {
            "Records the Java classes that a stack loads, so that later stacks start sooner.",
            "A source tree does this after each build. In an unpacked archive, run it once."
        })
public final class PrepareCommand implements Callable<Integer> {
    private static final int REHEARSAL_DEBRIS = 8;
    private static final Duration REHEARSAL_TIME = Duration.ofSeconds(4);

    @Spec
    private CommandSpec spec;

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        Installation installation = Installation.current();
        Path directory = Files.createDirectories(installation.classDataDirectory());
        err.println("Running a stack once, to record the classes that it loads");
        try (TemporaryStack stack = TemporaryStack.start(installation, ClassData.RECORD, err)) {
            rehearse(stack.client());
            stack.installClassData(installation);
        }
        spec.commandLine().getOut().println("The class data is in " + directory);
        return ExitCode.OK;
    }

    /** A tiny plan loads the classes that a real one will. Its result is thrown away. */
    private static void rehearse(PlannerClient client) {
        Catalogue catalogue = CatalogueGenerator.generate(REHEARSAL_DEBRIS, 1);
        client.upload(catalogue, "rehearsal");
        PlanStatus status = client.submit(PlanRequest.of(catalogue, Rules.KESSLER)
                .timeLimit(REHEARSAL_TIME)
                .build());
        while (!status.hasEnded()) {
            StopSignal.pause(Duration.ofMillis(250));
            status = client.status(status.id());
        }
    }
}
