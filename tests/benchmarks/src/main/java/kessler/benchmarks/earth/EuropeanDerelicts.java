package kessler.benchmarks.earth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import kessler.benchmarks.Rows;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Run;

/** Plans small launches to Envisat, ERS-1, the SPOTs and the Ariane 40 stages as a user would, and prints the summaries. */
public final class EuropeanDerelicts {
    private static final String IDS =
            "27386,21574,16613,20436,22823,25260,27421,20443,21610,22830,23561,23608,25261,25979";
    private static final String RULES = """
            dry_mass_kg: 900
            max_launch_mass_kg: 2300
            window_start: 2028-01-01
            window_end: 2035-01-01
            """;

    private EuropeanDerelicts() {}

    public static void measure() throws IOException {
        Path directory = Files.createDirectories(Cli.root().resolve("tests/benchmarks/target/campaigns"));
        Cli cli = Cli.in(directory);
        for (String preset : List.of("chemical", "electric")) {
            Path out = directory.resolve("european-" + preset);
            Run plan = cli.start(
                    "plan",
                    "--catalogue",
                    Shared.file("data/sky/full-2023-10-09.3le"),
                    "--objects",
                    Shared.file("data/sky/objects-for-2023-10-09.csv"),
                    "--ids",
                    IDS,
                    "--rules",
                    Files.writeString(
                            directory.resolve("european.yaml"), "base: " + preset + "\nobjective: mass\n" + RULES),
                    "--time",
                    "90s",
                    "--out",
                    out);
            plan.process().onExit().join();
            System.out.println(plan.succeeded().out());
            Rows.print(
                    "European derelicts, " + preset,
                    "`" + Rows.lastLine(cli.run("validate", out).out()) + "` " + Rows.lastLine(plan.err()),
                    "valid, within 2,300 kg");
        }
    }
}
