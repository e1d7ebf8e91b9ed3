package kessler.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The addresses on which a process accepts TCP connections, from Linux's tables. */
final class Listeners {
    private static final String LISTENING = "0A";
    private static final int WORD_DIGITS = 8;

    private Listeners() {}

    static List<InetAddress> of(ProcessHandle process) throws IOException {
        Path proc = Path.of("/proc", Long.toString(process.pid()));
        assumeTrue(System.getenv("CI") != null || Files.exists(proc), "skipped: this test needs Linux");
        Set<String> open = openFiles(proc);
        List<InetAddress> addresses = new ArrayList<>();
        for (Path table : List.of(proc.resolve("net/tcp"), proc.resolve("net/tcp6"))) {
            for (String line : Files.exists(table) ? Files.readAllLines(table) : List.<String>of()) {
                String[] columns = line.strip().split("\\s+", -1);
                if (columns[3].equals(LISTENING) && open.contains("socket:[" + columns[9] + "]")) {
                    addresses.add(address(columns[1].substring(0, columns[1].indexOf(':'))));
                }
            }
        }
        return addresses;
    }

    private static Set<String> openFiles(Path proc) throws IOException {
        Set<String> open = new HashSet<>();
        try (DirectoryStream<Path> descriptors = Files.newDirectoryStream(proc.resolve("fd"))) {
            for (Path descriptor : descriptors) {
                try {
                    open.add(Files.readSymbolicLink(descriptor).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    // It was no listener, since those stay open.
                }
            }
        }
        return open;
    }

    private static InetAddress address(String hexWords) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(hexWords.length() / 2).order(ByteOrder.nativeOrder());
        for (int start = 0; start < hexWords.length(); start += WORD_DIGITS) {
            bytes.putInt(Integer.parseUnsignedInt(hexWords.substring(start, start + WORD_DIGITS), 16));
        }
        return InetAddress.getByAddress(bytes.array());
    }
}
