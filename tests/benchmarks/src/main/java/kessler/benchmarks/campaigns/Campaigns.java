package kessler.benchmarks.campaigns;

import static kessler.benchmarks.Rows.fixed;
import static kessler.benchmarks.Rows.lastLine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.benchmarks.Rows;
import kessler.orbits.Catalogue;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.files.MissionFile;
import kessler.testing.Referee;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Run;
import kessler.transfers.LegSample;

/** Runs {@code ./kessler} as a user would, from a cold start, and keeps the files under {@code tests/benchmarks/target}. */
public final class Campaigns {
    private static final Pattern COST = Pattern.compile("^VALID .* cost=([0-9.]+)$");

    private final Path directory;
    private final Cli cli;

    public Campaigns() throws IOException {
        directory = Files.createDirectories(Cli.root().resolve("tests/benchmarks/target/campaigns"));
        cli = Cli.in(directory);
    }

    public void legs() throws IOException {
        Path table = Shared.file("data/jpl_legs.csv");
        Run run = cli.run("legs", "--catalogue", Shared.officialCatalogue(), "--slack", 0.05, table);
        double jplMps = Files.readAllLines(table).stream()
                .skip(1)
                .mapToDouble(row -> Double.parseDouble(row.substring(row.lastIndexOf(',') + 1)))
                .sum();
        Rows.print("JPL's legs, slack 0.05 d", lastLine(run.out()), "JPL: " + fixed(jplMps, 0) + " m/s");
    }

    public void official(int minutes, int seeds) throws IOException, InterruptedException, ExecutionException {
        Path file = Shared.officialCatalogue();
        Catalogue catalogue = CatalogueReader.read(file).catalogue();
        List<Double> costsMeur = new ArrayList<>();
        List<LegSample> legs = new ArrayList<>();
        for (int seed = 1; seed <= seeds; seed++) {
            Path out = directory.resolve(minutes + "m-seed-" + seed);
            costsMeur.add(plan("`--time " + minutes + "m`, seed " + seed, file, minutes, seed, out));
            for (Path missionFile : MissionFile.list(out)) {
                Mission mission = MissionFile.read(missionFile);
                legs.addAll(LegSample.of(catalogue, mission));
            }
        }
        costsMeur.sort(null);
        double medianMeur = (costsMeur.get((seeds - 1) / 2) + costsMeur.get(seeds / 2)) / 2;
        Rows.print(
                "`--time " + minutes + "m`, " + seeds + " seeds",
                "median " + fixed(medianMeur, 2) + ", best " + fixed(costsMeur.get(0), 2) + ", worst "
                        + fixed(100 * (costsMeur.get(seeds - 1) / medianMeur - 1), 1) + "% above the median",
                "JPL 731.28, best published 635.69");
        Rows.print("Estimates of those legs", LegSample.errors(Rules.KESSLER, legs), "flown Δv");
    }

    public void large() throws InterruptedException, ExecutionException {
        Path file = directory.resolve("generated-1230.csv");
        cli.run("catalogue", "generate", "--size", 1230, "--out", file);
        plan("1,230 generated debris, `--time 10m`", file, 10, 1, directory.resolve("large"));
    }

    private double plan(String measure, Path catalogue, int minutes, int seed, Path out)
            throws InterruptedException, ExecutionException {
        Run run = cli.start("plan", "--catalogue", catalogue, "--time", minutes + "m", "--seed", seed, "--out", out);
        run.process().onExit().get();
        String wallAndMemory = lastLine(run.succeeded().err());
        String verdict =
                Referee.run("--debris", catalogue.toString(), out.toString()).lastLine();
        Rows.print(measure, "`" + verdict + "`", wallAndMemory);
        Matcher cost = COST.matcher(verdict);
        if (!cost.matches()) {
            throw new IllegalStateException("the referee refused " + out + ": " + verdict);
        }
        return Double.parseDouble(cost.group(1));
    }
}
