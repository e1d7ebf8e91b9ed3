package kessler.cli.fetch;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.ConnectException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.FileTrees;
import kessler.cli.shell.Json;
import kessler.orbits.InputException;
import kessler.orbits.input.InputFiles;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the files of one folder up to date. It asks for none within its interval, follows no redirect, tries nothing
 * twice, and leaves a server alone after any answer but the file. A log in the folder carries that from run to run.
 */
final class Fetcher {
    static final String LOG_FILE = ".fetch.json";

    private static final Duration HOLD = Duration.ofHours(2);
    private static final int TIMEOUT_MS = 60_000;
    private static final int MAX_BYTES = 64_000_000;
    private static final int QUOTED_BYTES = 400;
    private static final String NO_ELEMENTS = "No GP data found";

    private final Path folder;
    private final Clock clock;
    private final Consumer<String> notes;
    private final Log log;
    private final Set<String> failures = new LinkedHashSet<>();

    /** The time of the last answer for each file, and each server's last failure. */
    record Log(Map<String, Long> answeredAtMs, Map<String, Hold> holds) {}

    record Hold(long untilMs, String cause) {}

    Fetcher(Path folder, Clock clock, Consumer<String> notes) throws IOException {
        this.folder = folder;
        this.clock = clock;
        this.notes = notes;
        Path file = folder.resolve(LOG_FILE);
        log = Files.exists(file)
                ? Json.read(Files.readString(file), Log.class)
                        .filter(read -> read.answeredAtMs() != null && read.holds() != null)
                        .orElseThrow(() -> new InputException(
                                file + " is damaged. Delete it, but not within two hours of the last fetch"))
                : new Log(new TreeMap<>(), new TreeMap<>());
    }

    /** Why some files could not be brought up to date, in sentences. */
    List<String> failures() {
        return List.copyOf(failures);
    }

    void fetch(Download download) throws IOException {
        String server = download.address().getAuthority();
        Path file = folder.resolve(download.file());
        Long answeredMs = log.answeredAtMs.get(download.file());
        long dueMs = answeredMs == null ? 0 : answeredMs + download.interval().toMillis();
        if (clock.millis() < dueMs) {
            notes.accept(download.file() + (Files.exists(file) ? " is up to date" : " is absent")
                    + ", and is not asked for again before " + timeOf(dueMs));
            return;
        }
        if (!isHeld(server)) {
            try {
                keep(download, get(download.address()));
                log.answeredAtMs.put(download.file(), clock.millis());
            } catch (InputException | CommandFailure refusal) {
                log.holds.put(server, new Hold(clock.millis() + HOLD.toMillis(), String.valueOf(refusal.getMessage())));
            }
            save();
        }
        if (isHeld(server)) {
            Hold hold = Objects.requireNonNull(log.holds.get(server));
            failures.add(hold.cause + ". Nothing more is asked of " + server + " before " + timeOf(hold.untilMs));
        }
    }

    /** Deletes what earlier runs fetched beside these, since its elements would only grow old. */
    void keepOnly(List<Download> wanted) throws IOException {
        Set<String> names = wanted.stream().map(Download::file).collect(Collectors.toSet());
        for (Path file : FileTrees.list(folder)) {
            String name = file.getFileName().toString();
            if (log.answeredAtMs.containsKey(name) && !names.contains(name)) {
                Files.delete(file);
            }
        }
    }

    private boolean isHeld(String server) {
        Hold hold = log.holds.get(server);
        return hold != null && clock.millis() < hold.untilMs;
    }

    private void keep(Download download, byte[] content) throws IOException {
        Path file = folder.resolve(download.file());
        if (opening(content).startsWith(NO_ELEMENTS)) {
            notes.accept(download.file() + ": the source has no elements for it");
            return;
        }
        download.check().accept(content, download.address().toString());
        if (Files.exists(file) && content.length < Files.size(file) / 2) {
            throw new CommandFailure(download.address() + " gave less than half of the last download, which is kept."
                    + " If the source has shrunk, delete " + file);
        }
        Path part = Files.write(folder.resolve("." + download.file()), content);
        Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
        notes.accept(download.file() + ": " + content.length / 1000 + " kB from " + download.address());
    }

    private static byte[] get(URI address) {
        try {
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(TIMEOUT_MS);
            connection.setReadTimeout(TIMEOUT_MS);
            connection.setRequestProperty("User-Agent", "Kessler debris-removal planner");
            connection.setRequestProperty("Accept", "*/*");
            connection.setRequestProperty("Accept-Encoding", "gzip");
            if (connection.getResponseCode() != HttpURLConnection.HTTP_OK) {
                String said = opening(body(connection, connection.getErrorStream()));
                throw new CommandFailure(address + " answered with HTTP status " + connection.getResponseCode()
                        + (said.isEmpty() ? "" : ": \"" + said + "\""));
            }
            return body(connection, connection.getInputStream());
        } catch (UnknownHostException | ConnectException unreached) {
            // The server was asked nothing, so there is no cause to stay away from it.
            throw new UncheckedIOException(new IOException(
                    "cannot reach " + address.getAuthority() + ". Check the network, or fill the folder by hand",
                    unreached));
        } catch (IOException e) {
            throw new CommandFailure("the download of " + address + " broke off (" + e.getMessage() + ")", e);
        }
    }

    private static byte[] body(HttpURLConnection connection, @Nullable InputStream stream) throws IOException {
        try (InputStream in = stream == null ? InputStream.nullInputStream() : stream) {
            byte[] sent = in.readNBytes(MAX_BYTES + 1);
            if (stream != null && sent.length <= MAX_BYTES && sent.length < connection.getContentLengthLong()) {
                throw new EOFException("it ended early");
            }
            byte[] content = sent.length > 0 && "gzip".equalsIgnoreCase(connection.getContentEncoding())
                    ? new GZIPInputStream(new ByteArrayInputStream(sent)).readNBytes(MAX_BYTES + 1)
                    : sent;
            InputFiles.requireSize(connection.getURL().toString(), content.length, MAX_BYTES);
            return content;
        }
    }

    private static String opening(byte[] content) {
        return Text.printable(new String(content, 0, Math.min(content.length, QUOTED_BYTES), StandardCharsets.UTF_8))
                .strip();
    }

    private static String timeOf(long epochMs) {
        return Instant.ofEpochMilli(epochMs).truncatedTo(ChronoUnit.SECONDS).toString();
    }

    private void save() throws IOException {
        FileTrees.replace(folder.resolve(LOG_FILE), Json.pretty(log));
    }
}
