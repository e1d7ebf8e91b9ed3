package kessler.cli.stack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The most memory that processes have held, as Linux records it. Other systems give no figure. */
final class PeakMemory {
    private static final Pattern HIGH_WATER_MARK = Pattern.compile("VmHWM:\\s*(\\d+) kB");

    private PeakMemory() {}

    /** The peak resident set, in units of 10⁶ bytes. */
    static Optional<Long> megabytes(long pid) {
        try {
            Matcher mark = HIGH_WATER_MARK.matcher(
                    Files.readString(Path.of("/proc", Long.toString(pid), "status"), ISO_8859_1));
            return mark.find() ? Optional.of(Math.round(Long.parseLong(mark.group(1)) * 1024 / 1e6)) : Optional.empty();
        } catch (IOException unknown) {
            return Optional.empty();
        }
    }

    /** The sum of the peaks, which is no less than the peak of the sum. Empty if one of them is unknown. */
    static Optional<Long> totalMegabytes(List<Long> pids) {
        List<Long> peaks = pids.stream().flatMap(pid -> megabytes(pid).stream()).toList();
        return peaks.size() == pids.size() ? peaks.stream().reduce(Long::sum) : Optional.empty();
    }
}
