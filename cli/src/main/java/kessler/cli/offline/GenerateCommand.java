package kessler.cli.offline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import kessler.orbits.InputException;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.catalogue.CatalogueWriter;
import kessler.orbits.catalogue.InventedSky;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Writes a catalogue drawn from a seed. */
@Command(
        name = "generate",
        description = "Draws sun-synchronous debris from a seed. The defaults give the built-in catalogue.")
final class GenerateCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Option(
            names = {"--size", "--count"},
            paramLabel = "N",
            description = "How many debris (default: ${DEFAULT-VALUE}).")
    private int size = CatalogueGenerator.BUILT_IN_SIZE;

    @Option(
            names = "--whole-sky",
            description = "Draw an invented sky with masses, crowded enough for figures of risk.")
    private boolean sky;

    @Option(names = "--seed", paramLabel = "N", description = "The seed (default: ${DEFAULT-VALUE}).")
    private long seed = CatalogueGenerator.BUILT_IN_SEED;

    @Option(names = "--out", paramLabel = "OUT.csv", description = "The file to write (default: standard output).")
    private @Nullable Path file;

    @Override
    public Integer call() throws IOException {
        if (sky && size != CatalogueGenerator.BUILT_IN_SIZE) {
            throw new InputException("an invented sky has a size of its own. Leave out --size or --whole-sky");
        }
        String text = sky
                ? CatalogueWriter.withNames(InventedSky.generate(seed))
                : CatalogueWriter.official(CatalogueGenerator.generate(size, seed));
        if (file == null) {
            output.results().print(text);
        } else {
            Output.write(file, text);
            output.note("Wrote " + file);
        }
        return ExitCode.OK;
    }
}
