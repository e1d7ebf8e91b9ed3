package kessler.cli.fetch;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.DirectoryLock;
import kessler.cli.shell.ExitCode;
import kessler.cli.shell.FileTrees;
import kessler.cli.shell.Terminal;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.SkyFiles;
import kessler.orbits.text.Text;
import kessler.risk.Population;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code kessler fetch}. */
@Command(
        name = "fetch",
        description = {
            "Downloads the sky into a folder, for --sky: elements, SATCAT and space weather from CelesTrak, and masses from GCAT.",
            "It needs no account, asks for no file more often than its source updates it, and stops at a refusal."
        })
public final class FetchCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The folder, which is made if need be.")
    private Path folder = Path.of("");

    @Option(
            names = "--celestrak-url",
            paramLabel = "URL",
            defaultValue = "${env:KESSLER_CELESTRAK_URL:-https://celestrak.org}",
            description = "CelesTrak or a mirror of it (default: KESSLER_CELESTRAK_URL, or https://celestrak.org).")
    private String celestrakUrl = "";

    @Option(
            names = "--gcat-url",
            paramLabel = "URL",
            defaultValue = "${env:KESSLER_GCAT_URL:-https://planet4589.org}",
            description = "GCAT's site or a mirror of it (default: KESSLER_GCAT_URL, or https://planet4589.org).")
    private String gcatUrl = "";

    @Override
    public Integer call() throws IOException {
        URI celestrak = site("--celestrak-url", celestrakUrl);
        URI gcat = site("--gcat-url", gcatUrl);
        List<Download> wanted = new ArrayList<>(List.of(
                Download.table("celestrak-satcat.csv", celestrak.resolve("pub/satcat.csv")),
                Download.spaceWeather("space-weather.csv", celestrak.resolve("SpaceData/SW-Last5Years.csv")),
                Download.elements(celestrak, "NAME", "R/B"),
                Download.table("gcat-satcat.tsv", gcat.resolve("space/gcat/tsv/cat/satcat.tsv")),
                Download.table("gcat-satcat100k.tsv", gcat.resolve("space/gcat/tsv/cat/satcat100k.tsv"))));
        try (DirectoryLock lock = DirectoryLock.take(folder)) {
            Fetcher fetcher = new Fetcher(lock.directory(), Clock.systemUTC(), this::note);
            credit();
            fetchAll(fetcher, wanted);
            List<Download> payloads = DeadPayloads.downloads(celestrak, population());
            fetchAll(fetcher, payloads);
            wanted.addAll(payloads);
            fetcher.keepOnly(wanted);
        }
        spec.commandLine()
                .getOut()
                .println(Terminal.plain("The sky is in " + folder + ". Next: kessler plan --sky " + folder));
        return ExitCode.OK;
    }

    private static void fetchAll(Fetcher fetcher, List<Download> downloads) throws IOException {
        for (Download download : downloads) {
            fetcher.fetch(download);
        }
        if (!fetcher.failures().isEmpty()) {
            throw new CommandFailure(
                    String.join(". ", fetcher.failures()) + ". The files of earlier downloads are kept");
        }
    }

    /** The tables are known by their content, and credited wherever they are used. Elements are not. */
    private void credit() throws IOException {
        Path file = folder.resolve(SkyFiles.SOURCES_FILE);
        if (!Files.exists(file)) {
            FileTrees.replace(
                    file,
                    "Elements and space weather: CelesTrak, by T. S. Kelso (celestrak.org). The elements are the US Space Force's, by way of Space-Track.org.\n");
        }
    }

    private Population population() {
        return new Population(
                new SkyFiles().addFolder(folder).population(Catalogue.of(List.of()), ReadOptions.DEFAULT), List.of());
    }

    private static URI site(String option, String url) {
        if (!url.matches("(?i)https?://[\\w.-]+(:\\d{1,5})?(/[\\w./~-]*)?")) {
            throw new InputException(
                    option + " " + Text.quote(url) + " is not a site's address. Write it as https://HOST");
        }
        return URI.create(url.endsWith("/") ? url : url + "/");
    }

    private void note(String text) {
        spec.commandLine().getErr().println(Terminal.plain(text));
    }
}
