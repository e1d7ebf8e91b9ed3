package kessler.benchmarks.earth;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import kessler.benchmarks.Rows;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Run;

/** Plans four chemical launches to the SL-16 stages as a user would, from a cold start, and stresses the result. */
public final class ChemicalCampaign {
    private static final String RULES = """
            base: chemical
            max_launches: 4
            window_start: 2028-01-01
            window_end: 2036-01-01
            """;

    private ChemicalCampaign() {}

    public static void measure() throws IOException {
        Path directory = Files.createDirectories(Cli.root().resolve("tests/benchmarks/target/campaigns"));
        Path out = directory.resolve("sl-16");
        Cli cli = Cli.in(directory);
        Run plan = cli.start(
                "plan",
                "--catalogue",
                Shared.file("data/history/intact-2023-10-09.tle"),
                "--name",
                "SL-16",
                "--objects",
                Shared.file("data/history/masses.csv"),
                "--rules",
                Files.writeString(directory.resolve("sl-16.yaml"), RULES),
                "--time",
                "90s",
                "--out",
                out);
        plan.process().onExit().join();
        String wallAndMemory = Rows.lastLine(plan.succeeded().err());
        Rows.print(
                "SL-16 stages, four launches of six kits, `--time 90s`",
                "`" + Rows.lastLine(cli.run("validate", out).out()) + "` " + wallAndMemory,
                "at least 16 removed");
        long startNs = System.nanoTime();
        cli.run("stress", out);
        Rows.print(
                "`kessler stress` on that campaign",
                Rows.fixed((System.nanoTime() - startNs) / 1e9, 0) + " s",
                "under 60 s");
    }
}
