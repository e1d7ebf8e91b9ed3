package kessler.cli.stack;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import kessler.cli.shell.CommandFailure;
import kessler.cli.shell.FileTrees;
import kessler.cli.shell.StopSignal;

/** The stack whose state is in one directory. */
final class LocalStack {
    private static final Duration START_LIMIT = Duration.ofMinutes(5);
    private static final Duration STOP_LIMIT = Duration.ofSeconds(60);
    private static final Duration POLL = Duration.ofMillis(150);
    private static final int START_ATTEMPTS = 3;

    private final Path directory;
    private final Launcher launcher;

    LocalStack(Installation installation, Path directory, Lifetime lifetime, ClassData classData) {
        this.directory = directory;
        launcher = new Launcher(installation, directory, lifetime, classData);
    }

    /** The stack of {@code kessler up}. */
    static LocalStack standing(Installation installation) {
        return new LocalStack(installation, installation.stateDirectory(), Lifetime.UNTIL_DOWN, ClassData.USE);
    }

    /** Empty unless one of its processes runs. */
    Optional<Roster> running() throws IOException {
        return Roster.read(directory).filter(Roster::anyRuns);
    }

    /** Starts what this shape lacks, all at once, ends what it has no room for, and waits until all is ready. */
    Roster bringUp(Shape shape) throws IOException {
        for (int attempt = 1; ; attempt++) {
            Roster roster = start(shape);
            Optional<Member> failed = awaitReady(roster);
            if (failed.isEmpty()) {
                return roster;
            }
            if (attempt == START_ATTEMPTS || !roster.lostAPort()) {
                throw failure(failed.get(), "ended while it started");
            }
        }
    }

    /** Starts the members that do not run, on new ports if theirs are taken, and does not wait for them. */
    Roster start(Shape shape) throws IOException {
        Roster roster = fit(shape);
        Roster started = roster;
        for (Member member : roster.stopped()) {
            started = started.replacing(member, launcher.start(member, roster));
            started.write(directory);
        }
        started.write(directory);
        return started;
    }

    /** Lets the services finish, and then the broker that they need for it. The data stays. */
    void stop(Roster roster) throws IOException {
        end(roster.members().stream()
                .filter(member -> member.part() != Part.BROKER)
                .toList());
        end(List.of(roster.first(Part.BROKER)));
        Roster.delete(directory);
        FileTrees.delete(directory.resolve("tmp"));
    }

    /** Ends the processes at once. */
    static void kill(List<Member> members) {
        signal(members, ProcessHandle::destroyForcibly);
    }

    Health health(Member member) {
        return Health.of(member, launcher.logs(member));
    }

    CommandFailure failure(Member member, String whatHappened) throws IOException {
        return new CommandFailure("the stack's " + member.name() + " " + whatHappened + "."
                + launcher.logs(member).ends());
    }

    private Roster fit(Shape shape) throws IOException {
        Optional<Roster> running = running();
        if (running.isEmpty()) {
            return Roster.planned(shape);
        }
        Roster fitted = running.get().reshaped(shape);
        if (!fitted.stopped().isEmpty()) {
            Settings.current().requireSharedWith(running.get().running());
        }
        if (fitted.lostAPort()) {
            // The others were told that port when they started, so all must start again.
            stop(running.get());
            return Roster.planned(shape);
        }
        List<Member> surplus = new ArrayList<>(running.get().members());
        surplus.removeAll(fitted.members());
        end(surplus);
        return fitted;
    }

    /** Empty once all are ready; else a member that has ended. */
    private Optional<Member> awaitReady(Roster roster) throws IOException {
        Instant limit = Instant.now().plus(START_LIMIT);
        for (Member member : roster.members()) {
            while (health(member) != Health.READY) {
                Optional<Member> ended = roster.stopped().stream().findFirst();
                if (ended.isPresent()) {
                    return ended;
                }
                if (StopSignal.requested()) {
                    throw new CommandFailure("stopped while the stack started");
                }
                if (Instant.now().isAfter(limit)) {
                    throw failure(member, "was not ready after " + START_LIMIT.toMinutes() + " minutes");
                }
                StopSignal.pause(POLL);
            }
        }
        return roster.stopped().stream().findFirst();
    }

    private static void end(List<Member> members) {
        signal(members, ProcessHandle::destroy);
        kill(members);
    }

    private static void signal(List<Member> members, Predicate<ProcessHandle> signal) {
        List<ProcessHandle> signalled = members.stream()
                .flatMap(member -> member.process().stream())
                .filter(signal)
                .toList();
        Instant limit = Instant.now().plus(STOP_LIMIT);
        while (!signalled.isEmpty()
                && members.stream().anyMatch(Member::runs)
                && Instant.now().isBefore(limit)) {
            StopSignal.pause(Duration.ofMillis(20));
        }
    }
}
