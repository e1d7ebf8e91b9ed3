package kessler.scoring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.regex.Pattern;
import kessler.orbits.Mission;
import kessler.orbits.files.MissionFile;

/** Names content by its SHA-256 hash. */
final class Fingerprint {
    private static final Pattern SIGN_OF_ZERO = Pattern.compile("-(?=0\\.0(?!\\d))");

    private Fingerprint() {}

    /** That of the file as Kessler would write it, so that layout and the spelling of numbers do not count. */
    static String of(Mission mission) {
        return of(
                SIGN_OF_ZERO.matcher(MissionFile.write(mission)).replaceAll("").getBytes(UTF_8));
    }

    static String of(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }
}
