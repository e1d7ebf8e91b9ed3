package kessler.cli.stack;

import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kessler.cli.shell.Json;
import kessler.cli.shell.Table;
import org.jspecify.annotations.Nullable;

/** What {@code up} and {@code status} say of a stack. */
record StackReport(
        int formatVersion, boolean ready, @Nullable String url, List<Entry> processes) {
    private static final int FORMAT_VERSION = 1;

    record Entry(
            String name,
            String state,
            long pid,
            String address,
            @Nullable Long peakMemoryMb) {
        static Entry of(Member member, Health health) {
            Long peakMemoryMb = member.process()
                    .flatMap(process -> PeakMemory.megabytes(process.pid()))
                    .orElse(null);
            return new Entry(member.name(), health.label(), member.pid(), member.address(), peakMemoryMb);
        }
    }

    static StackReport of(LocalStack stack, Optional<Roster> running) {
        List<Entry> entries = running.map(Roster::members).orElse(List.of()).stream()
                .map(member -> Entry.of(member, stack.health(member)))
                .toList();
        boolean ready = running.isPresent()
                && entries.stream().allMatch(entry -> entry.state().equals(Health.READY.label()));
        String url = running.map(roster -> roster.first(Part.PLANNER).address()).orElse(null);
        return new StackReport(FORMAT_VERSION, ready, url, entries);
    }

    void printJson(PrintWriter out) {
        out.println(Json.pretty(this));
    }

    void print(PrintWriter out) {
        if (url == null) {
            out.println("No stack is running. Start one with 'kessler up'.");
            return;
        }
        Table table = new Table("<process", "<state", "pid", "peak MB", "<address");
        processes.forEach(entry -> table.add(
                entry.name(), entry.state(), entry.pid(), Objects.toString(entry.peakMemoryMb(), ""), entry.address()));
        table.print(out);
        out.println();
        out.println("Console and REST API: " + url);
        if (!ready) {
            out.println("The stack is not ready. 'kessler up' starts what has stopped.");
        }
    }
}
