package kessler.distribution;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.tar.TarConstants;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;

/**
 * Packs a built source tree. The six programs share most of their jars, and each wants them in a folder of its own, so
 * a jar is stored once and is a hard link wherever else it stands. Maven's assembly plugin cannot write such links.
 */
public final class Archive {
    private static final List<String> SERVICES =
            List.of("ephemeris-service", "transfer-service", "planner-service", "validator-service");
    private static final String NOTICES = "THIRD-PARTY-NOTICES.txt";
    private static final String VENDOR = "libs/console/target/classes/META-INF/resources/console/vendor";
    private static final int FILE_MODE = 0644;
    private static final int PROGRAM_MODE = 0755;

    private final Path sourceTree;
    private final String topDirectory;
    private final TarArchiveOutputStream tar;
    private final Map<Long, Map<Path, String>> jarNamesBySize = new HashMap<>();

    private Archive(Path sourceTree, String topDirectory, TarArchiveOutputStream tar) {
        this.sourceTree = sourceTree;
        this.topDirectory = topDirectory;
        this.tar = tar;
    }

    /** The arguments are the top of the source tree, the directory for the archive, its name, and Maven's local repository. The property kessler.compression sets the level of gzip. */
    public static void main(String[] arguments) throws IOException {
        Path file = Path.of(arguments[1], arguments[2] + ".tar.gz");
        Path notices = Files.writeString(
                Path.of(arguments[1], NOTICES), notices(Path.of(arguments[0]), Path.of(arguments[3])));
        GzipParameters gzip = new GzipParameters();
        gzip.setCompressionLevel(Integer.getInteger("kessler.compression", Deflater.DEFAULT_COMPRESSION));
        try (TarArchiveOutputStream tar = new TarArchiveOutputStream(
                new GzipCompressorOutputStream(new BufferedOutputStream(Files.newOutputStream(file)), gzip), "UTF-8")) {
            tar.setLongFileMode(TarArchiveOutputStream.LONGFILE_GNU);
            new Archive(Path.of(arguments[0]), arguments[2], tar).addProduct(notices);
        }
    }

    private static String notices(Path sourceTree, Path repository) throws IOException {
        List<Path> libraries = Stream.concat(
                        Stream.of("cli/target/app/lib", "cli/broker/target/app/lib"),
                        SERVICES.stream().map(service -> service + "/target/quarkus-app/lib"))
                .map(sourceTree::resolve)
                .toList();
        return Notices.of(libraries, sourceTree.resolve(VENDOR), repository);
    }

    private void addProduct(Path notices) throws IOException {
        addFile(notices, topDirectory + "/" + NOTICES);
        for (String name :
                List.of("kessler", "README.md", "CHANGELOG.md", "docs", "examples", "libs/messages/asyncapi.yaml")) {
            add(name, name);
        }
        for (String name : List.of("libs/python/pyproject.toml", "libs/python/src")) {
            add(name, name);
        }
        add("cli/target/app", "lib/cli");
        add("cli/broker/target/app", "lib/broker");
        for (String service : SERVICES) {
            add(service + "/openapi.yaml", service + "/openapi.yaml");
            add(service + "/target/quarkus-app", "lib/" + service);
        }
    }

    /** Adds a file, or all under a directory. */
    private void add(String source, String target) throws IOException {
        Path top = sourceTree.resolve(source);
        try (Stream<Path> files = Files.walk(top)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                Path name = Path.of(topDirectory, target).resolve(top.relativize(file));
                addFile(file, name.toString().replace('\\', '/'));
            }
        }
    }

    private void addFile(Path file, String name) throws IOException {
        String firstName = name.endsWith(".jar") ? firstName(file, name) : name;
        boolean link = !firstName.equals(name);
        TarArchiveEntry entry = new TarArchiveEntry(name, link ? TarConstants.LF_LINK : TarConstants.LF_NORMAL);
        entry.setModTime(Files.getLastModifiedTime(file));
        entry.setMode(name.endsWith("/kessler") || Files.isExecutable(file) ? PROGRAM_MODE : FILE_MODE);
        if (link) {
            entry.setLinkName(firstName);
            tar.putArchiveEntry(entry);
        } else {
            entry.setSize(Files.size(file));
            tar.putArchiveEntry(entry);
            Files.copy(file, tar);
        }
        tar.closeArchiveEntry();
    }

    /** The name under which a jar with these bytes was first added. */
    private String firstName(Path jar, String name) throws IOException {
        Map<Path, String> names = jarNamesBySize.computeIfAbsent(Files.size(jar), size -> new HashMap<>());
        for (Map.Entry<Path, String> earlier : names.entrySet()) {
            if (Files.mismatch(earlier.getKey(), jar) < 0) {
                return earlier.getValue();
            }
        }
        names.put(jar, name);
        return name;
    }
}
