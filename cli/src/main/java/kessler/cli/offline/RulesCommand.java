package kessler.cli.offline;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kessler.cli.shell.ExitCode;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.files.RulesFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints rules in full. */
@Command(name = "rules", description = "Checks rules, and prints them as a commented file to edit.")
public final class RulesCommand implements Callable<Integer> {
    @Mixin
    private final Output output = new Output();

    @Parameters(
            arity = "0..1",
            paramLabel = "RULES",
            description =
                    "chemical, electric, kessler, dry-run or a rules file (default: chemical with a catalogue of real objects, else kessler).")
    private @Nullable String rulesName;

    @Option(
            names = "--catalogue",
            paramLabel = "FILE",
            description =
                    "Rules with no window get one that opens at its newest epoch (default: today). May be repeated.")
    private List<Path> catalogueFiles = new ArrayList<>();

    @Override
    public Integer call() {
        List<Catalogue> catalogues = catalogueFiles.stream()
                .map(file -> CatalogueReader.read(file).catalogue())
                .toList();
        Rules rules = rulesName != null
                ? RulesFile.load(rulesName)
                : catalogues.stream().findFirst().map(Rules::usualFor).orElse(Rules.KESSLER);
        double epochMjd2000 = catalogues.stream()
                .flatMap(catalogue -> catalogue.debris().stream())
                .mapToDouble(debris -> debris.elements().epochMjd2000())
                .max()
                .orElseGet(() -> Epochs.parse(LocalDate.now(ZoneOffset.UTC).toString()));
        output.results().print(RulesFile.commented(rules.isDated() ? rules : rules.datedFrom(epochMjd2000)));
        return ExitCode.OK;
    }
}
