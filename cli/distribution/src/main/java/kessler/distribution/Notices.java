package kessler.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * The notices of the work of others that Kessler ships: each jar's licences as its POM names them, and the licence and
 * notice files in it. The SPDX list gives the standard text of each licence, which half the jars lack.
 */
final class Notices {
    private static final Pattern LEGAL_FILE =
            Pattern.compile("(?i)(.*/)?[^/]*(licen[cs]e|notice|copying)[^/]*(?<!\\.class)");
    private static final Pattern NOTICE_FILE = Pattern.compile("(?i).*notice[^/]*");

    private static final ObjectMapper JSON = new ObjectMapper();

    private final Known known;
    private final Path repository;
    private final StringBuilder entries = new StringBuilder();
    private final Map<String, Integer> numbersOfTexts = new LinkedHashMap<>();

    /** The content of notices.yaml, which explains the members. */
    record Known(String preface, Map<String, String> spdxIds, Map<String, List<Work>> inside) {}

    record Work(String name, String licence, String source) {}

    private Notices(Path repository) throws IOException {
        this.repository = repository;
        try (InputStream file = Notices.class.getResourceAsStream("notices.yaml")) {
            known = new YAMLMapper().readValue(file, Known.class);
        }
    }

    /**
     * @param directories those of the shipped jars, which came from the local Maven repository or are Kessler's own
     * @param vendor the console's folder of others' JavaScript
     */
    static String of(List<Path> directories, Path vendor, Path repository) throws IOException {
        Notices notices = new Notices(repository);
        for (Map.Entry<Path, Set<String>> jar :
                notices.namesByOriginal(directories).entrySet()) {
            notices.addJar(jar.getKey(), jar.getValue());
        }
        notices.addScripts(vendor);
        StringBuilder all = new StringBuilder(notices.known.preface()).append(notices.entries);
        notices.numbersOfTexts.forEach(
                (text, number) -> all.append("\n======== Text " + number + " ========\n\n" + text + "\n"));
        return all.toString();
    }

    /** A jar is known by its name and size. Quarkus puts the group before the name. */
    private Map<Path, Set<String>> namesByOriginal(List<Path> directories) throws IOException {
        Map<String, Path> originals = new TreeMap<>();
        for (Path jar : filesUnder(repository, ".*\\.jar")) {
            String key = jar.getFileName() + " " + Files.size(jar);
            originals.put(key, jar);
            originals.put(groupOf(jar) + "." + key, jar);
        }
        Map<Path, Set<String>> names = new TreeMap<>();
        for (Path directory : directories) {
            for (Path jar : filesUnder(directory, ".*\\.jar")) {
                if (!isKesslers(jar)) {
                    Path original = Objects.requireNonNull(
                            originals.get(jar.getFileName() + " " + Files.size(jar)),
                            () -> jar + " is not in " + repository + ", so its licence is unknown");
                    names.computeIfAbsent(original, unused -> new TreeSet<>())
                            .add(jar.getFileName().toString());
                }
            }
        }
        return names;
    }

    private String groupOf(Path jar) {
        Path place = repository.relativize(jar);
        return place.subpath(0, Math.max(1, place.getNameCount() - 3))
                .toString()
                .replace(File.separatorChar, '.');
    }

    private static boolean isKesslers(Path jar) throws IOException {
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            return zip.getEntry("META-INF/maven/kessler/") != null;
        }
    }

    private void addJar(Path jar, Collection<String> shippedNames) throws IOException {
        Path version = Objects.requireNonNull(jar.getParent());
        String artifact = groupOf(jar) + ":" + Pom.artifactOf(version);
        Pom pom = Pom.read(repository, version);
        entries.append("\n" + artifact + ":" + version.getFileName() + "\n");
        line("Files", String.join(", ", shippedNames));
        line("By", String.join(", ", pom.authors()));
        line("Source", pom.url());
        boolean hasText = false;
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry file : zip.stream()
                    .filter(entry -> LEGAL_FILE.matcher(entry.getName()).matches())
                    .toList()) {
                hasText |= !NOTICE_FILE.matcher(file.getName()).matches();
                line(file.getName(), cite(new String(zip.getInputStream(file).readAllBytes(), UTF_8)));
            }
        }
        for (String licence : pom.licences().isEmpty() ? List.of(artifact) : pom.licences()) {
            Optional<String> id = matching(known.spdxIds(), licence).findFirst();
            hasText |= id.isPresent();
            line("Licence", id.isPresent() ? id.get() + ", " + cite(spdxText(id.get())) : licence);
        }
        if (!hasText) {
            throw new IllegalStateException(artifact + " holds no licence text, and its POM names " + pom.licences()
                    + ". Add that to spdxIds in notices.yaml");
        }
        addInside(artifact);
    }

    private void addScripts(Path vendor) throws IOException {
        entries.append("\nThe JavaScript libraries of the console and of reports\n");
        for (Path file : filesUnder(vendor, LEGAL_FILE.pattern())) {
            line(vendor.relativize(file).toString(), cite(Files.readString(file)));
        }
        addInside("console");
    }

    private void addInside(String artifact) throws IOException {
        for (Work work :
                matching(known.inside(), artifact).flatMap(List::stream).toList()) {
            line(
                    "Holds",
                    work.name() + ", from " + work.source() + ": " + work.licence() + ", "
                            + cite(spdxText(work.licence())));
        }
    }

    private static <T> Stream<T> matching(Map<String, T> byPattern, String text) {
        return byPattern.entrySet().stream()
                .filter(entry -> text.matches("(?is)" + entry.getKey()))
                .map(Map.Entry::getValue);
    }

    private void line(String label, String value) {
        if (!value.isEmpty()) {
            entries.append("  " + label + ": " + value + "\n");
        }
    }

    /** Each text is printed once, however many jars have it. */
    private String cite(String text) {
        return "text "
                + numbersOfTexts.computeIfAbsent(text.replace("\r", "").strip(), unused -> numbersOfTexts.size() + 1);
    }

    private static String spdxText(String id) throws IOException {
        try (InputStream file = Notices.class.getResourceAsStream("/resources/stdlicenses/" + id + ".json")) {
            return JSON.readTree(file).required("licenseText").asText();
        }
    }

    private static List<Path> filesUnder(Path directory, String namePattern) throws IOException {
        Pattern name = Pattern.compile(namePattern);
        try (Stream<Path> files = Files.find(
                directory,
                Integer.MAX_VALUE,
                (file, kind) -> kind.isRegularFile()
                        && name.matcher(file.getFileName().toString()).matches(),
                FileVisitOption.FOLLOW_LINKS)) {
            return files.sorted().toList();
        }
    }
}
