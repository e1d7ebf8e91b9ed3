package kessler.cli.stack;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import kessler.orbits.InputException;

/** The user's variables, which a process reads only as it starts. A stack keeps their digests, as some are secrets. */
final class Settings {
    /** The command's own variables, and those that the launcher sets. */
    private static final Pattern NOT_FOR_SERVICES = Pattern.compile(
            "KESSLER_(STATE_DIR|NO_BUILD|JAVA_OPTS|LINT|LOGIN|URL|HOST|PORT|KAFKA|DATA_DIR|PLANNER_[A-Z]+_URL)");

    private final Map<String, String> values = new TreeMap<>();

    Settings(Map<String, String> environment) {
        environment.forEach((name, value) -> {
            if (name.startsWith("KESSLER_") && !NOT_FOR_SERVICES.matcher(name).matches() && !value.isBlank()) {
                values.put(name, value);
            }
        });
    }

    static Settings current() {
        return new Settings(System.getenv());
    }

    /** By name, for a process with this mark, which salts them. */
    Map<String, String> digests(Part part, String mark) {
        Map<String, String> digests = new TreeMap<>();
        values.forEach((name, value) -> {
            if (isShared(name) ? part != Part.BROKER : belongsTo(name, part)) {
                digests.put(name, sha256(mark + value));
            }
        });
        return digests;
    }

    /** Refuses a variable that is set now, and that a running process would go on ignoring. */
    void requireHeededBy(List<Member> running) {
        Set<String> names = differences(running);
        names.retainAll(values.keySet());
        refuse(names);
    }

    /** Refuses to start a process that would disagree with the running ones, on the API token for instance. */
    void requireSharedWith(List<Member> running) {
        Set<String> names = differences(running);
        names.removeIf(name -> !isShared(name));
        refuse(names);
    }

    private Set<String> differences(List<Member> running) {
        Set<String> names = new TreeSet<>();
        for (Member member : running) {
            Map<String, String> now = digests(member.part(), member.mark());
            Map<String, String> atStart = member.settingDigests();
            now.keySet().stream().filter(name -> !atStart.containsKey(name)).forEach(names::add);
            atStart.forEach((name, digest) -> {
                if (!digest.equals(now.get(name))) {
                    names.add(name);
                }
            });
        }
        return names;
    }

    private static void refuse(Set<String> names) {
        if (!names.isEmpty()) {
            throw new InputException("the running stack was started with another " + String.join(" and ", names)
                    + ", and reads its settings only as it starts. To change them, run 'kessler down' and then"
                    + " 'kessler up'. To keep them, set the variables as they were");
        }
    }

    private static boolean isShared(String name) {
        return Arrays.stream(Part.values()).noneMatch(part -> belongsTo(name, part));
    }

    private static boolean belongsTo(String name, Part part) {
        return name.startsWith("KESSLER_" + part.name() + "_");
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
