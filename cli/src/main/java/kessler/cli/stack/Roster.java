package kessler.cli.stack;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import kessler.cli.shell.FileTrees;
import kessler.cli.shell.Json;
import kessler.orbits.InputException;

/** The processes of one stack and their ports, as stored in its directory. */
record Roster(int formatVersion, Shape shape, int controllerPort, List<Member> members) {
    private static final int FORMAT_VERSION = 1;
    private static final String FILE = "stack.json";

    Roster {
        members = members.stream()
                .sorted(Comparator.comparing(Member::part).thenComparing(Member::number))
                .toList();
    }

    /** Free ports for a stack of which nothing runs yet. */
    static Roster planned(Shape shape) {
        return new Roster(FORMAT_VERSION, shape, new Ports(List.of(shape.port())).next(), List.of()).reshaped(shape);
    }

    static Optional<Roster> read(Path directory) throws IOException {
        Path file = directory.resolve(FILE);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        return Optional.of(Json.read(Files.readString(file), Roster.class)
                .filter(roster -> roster.formatVersion == FORMAT_VERSION)
                .orElseThrow(() -> new InputException(file + " is damaged, or from a later Kessler. "
                        + "End that stack's processes, and delete the file")));
    }

    static void delete(Path directory) throws IOException {
        Files.deleteIfExists(directory.resolve(FILE));
    }

    void write(Path directory) throws IOException {
        FileTrees.replace(directory.resolve(FILE), Json.pretty(this));
    }

    /** Keeps the members that this shape has room for, and plans the ones that it lacks. */
    Roster reshaped(Shape wanted) {
        Ports ports = new Ports(
                Stream.concat(Stream.of(controllerPort), members.stream().map(Member::port))
                        .toList());
        List<Member> kept = new ArrayList<>();
        for (Part part : Part.values()) {
            for (int number = 1; number <= wanted.count(part); number++) {
                Optional<Member> present = find(part, number).filter(member -> !movesAlone(member));
                int preferred = part == Part.PLANNER && number == 1 ? wanted.port() : 0;
                kept.add(
                        present.isPresent()
                                ? present.get()
                                : Member.planned(part, number, ports.preferring(preferred)));
            }
        }
        return new Roster(formatVersion, wanted, controllerPort, kept);
    }

    Roster replacing(Member old, Member started) {
        List<Member> replaced = members.stream()
                .map(member -> member.equals(old) ? started : member)
                .toList();
        return new Roster(formatVersion, shape, controllerPort, replaced);
    }

    Member first(Part part) {
        return find(part, 1).orElseThrow();
    }

    List<Member> stopped() {
        return members.stream().filter(member -> !member.runs()).toList();
    }

    List<Member> running() {
        return members.stream().filter(Member::runs).toList();
    }

    boolean anyRuns() {
        return members.stream().anyMatch(Member::runs);
    }

    /** Whether another program has taken a port that a stopped member needs. */
    boolean lostAPort() {
        return stopped().stream()
                .anyMatch(member -> !Ports.isFree(member.port())
                        || (member.part() == Part.BROKER && !Ports.isFree(controllerPort)));
    }

    /** No other member is told the port of a planner or a worker, so one that has lost its port can take another. */
    private static boolean movesAlone(Member member) {
        return (member.part() == Part.PLANNER || member.part() == Part.TRANSFER)
                && !member.runs()
                && !Ports.isFree(member.port());
    }

    private Optional<Member> find(Part part, int number) {
        return members.stream()
                .filter(member -> member.part() == part && member.number() == number)
                .findFirst();
    }
}
