package kessler.cli.stack;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kessler.cli.client.Credentials;
import kessler.cli.client.PlannerClient;
import kessler.cli.shell.FileTrees;

/** A stack for the length of one command. It restarts a member that dies, and leaves nothing behind. */
final class TemporaryStack implements AutoCloseable {
    private static final int MAX_RESTARTS = 5;

    private final Path directory;
    private final LocalStack stack;
    private final PrintWriter notes;
    private Roster roster;
    private int restarts;
    private boolean keepLogs;

    private TemporaryStack(Path directory, LocalStack stack, Roster roster, PrintWriter notes) {
        this.directory = directory;
        this.stack = stack;
        this.roster = roster;
        this.notes = notes;
    }

    static TemporaryStack start(Installation installation, ClassData classData, PrintWriter notes) throws IOException {
        Path runs = StateDirectory.create(installation).resolve("runs");
        deleteAbandoned(runs);
        Path directory = runs.resolve(Long.toString(ProcessHandle.current().pid()));
        FileTrees.delete(directory);
        Files.createDirectories(directory);
        LocalStack stack = new LocalStack(installation, directory, Lifetime.THIS_COMMAND, classData);
        try {
            return new TemporaryStack(directory, stack, stack.bringUp(Shape.ONE_OF_EACH), notes);
        } catch (IOException | RuntimeException failure) {
            stack.running().map(Roster::members).ifPresent(LocalStack::kill);
            throw failure;
        }
    }

    /** It follows the planner, should that have to move to another port. */
    PlannerClient client() {
        return new PlannerClient(planner(), Credentials.NONE, last -> {
            restartStopped();
            return planner();
        });
    }

    private URI planner() {
        return roster.first(Part.PLANNER).uri();
    }

    Optional<Long> peakMemoryMb() {
        return PeakMemory.totalMegabytes(Stream.concat(
                        roster.members().stream().map(Member::pid),
                        Stream.of(ProcessHandle.current().pid()))
                .toList());
    }

    private void restartStopped() {
        List<Member> stopped = roster.stopped();
        if (stopped.isEmpty()) {
            return;
        }
        keepLogs = true;
        try {
            if (++restarts > MAX_RESTARTS) {
                throw stack.failure(stopped.get(0), "keeps ending");
            }
            stopped.forEach(member -> notes.println(
                    "The " + member.name() + " ended, and is started again (logs: " + directory.resolve("logs") + ")"));
            URI before = planner();
            roster = stack.start(Shape.ONE_OF_EACH);
            if (!planner().equals(before)) {
                notes.println("The console and REST API have moved to " + planner());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends a stack that was started to record its class data, and keeps that data. */
    void installClassData(Installation installation) throws IOException {
        stack.stop(roster);
        for (Member member : roster.members()) {
            if (!Files.exists(ClassData.file(directory, member.part()))) {
                keepLogs = true;
                throw stack.failure(member, "wrote no class data. Kessler works without it, but starts more slowly");
            }
            ClassData.install(installation, directory, member.part());
        }
    }

    @Override
    public void close() throws IOException {
        LocalStack.kill(roster.members());
        if (!keepLogs) {
            FileTrees.delete(directory);
        }
    }

    /** Each directory is named by its command's process id. Those of failed commands stay until the next one. */
    private static void deleteAbandoned(Path runs) throws IOException {
        for (Path run : FileTrees.list(runs)) {
            String name = run.getFileName().toString();
            if (name.matches("\\d{1,10}")
                    && ProcessHandle.of(Long.parseLong(name)).isEmpty()) {
                try {
                    FileTrees.delete(run);
                } catch (IOException | UncheckedIOException raced) {
                    // Another command is deleting it too.
                }
            }
        }
    }
}
