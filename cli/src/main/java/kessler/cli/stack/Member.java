package kessler.cli.stack;

import java.net.URI;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * One process of a stack.
 *
 * @param number counts the processes of one part from 1
 * @param pid 0 until it has been started
 * @param mark its {@link Mark}, which tells it from a later process with the same id or port
 * @param settingDigests the {@link Settings} that it was started with; none in the roster of an older Kessler
 */
record Member(Part part, int number, int port, long pid, String mark, Map<String, String> settingDigests) {
    Member {
        settingDigests = Objects.requireNonNullElse(settingDigests, Map.of());
    }

    static Member planned(Part part, int number, int port) {
        return new Member(part, number, port, 0, "", Map.of());
    }

    String name() {
        return number == 1 ? part.label() : part.label() + "-" + number;
    }

    String address() {
        return (part == Part.BROKER ? "" : "http://") + Ports.HOST + ":" + port;
    }

    URI uri() {
        return URI.create(address());
    }

    /** The process, if it still runs. One that has ended and waits to be reaped has no command line. */
    Optional<ProcessHandle> process() {
        return pid == 0
                ? Optional.empty()
                : ProcessHandle.of(pid)
                        .filter(process -> isOwnChild(process)
                                || process.info().commandLine().orElse("").contains(mark));
    }

    boolean runs() {
        return process().isPresent();
    }

    /** A child that has just been started has no command line for a moment, as one program gives way to the next. */
    private static boolean isOwnChild(ProcessHandle process) {
        return process.parent().equals(Optional.of(ProcessHandle.current()));
    }
}
