package kessler.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Tokens and their hashes. A token is random and long, so a plain SHA-256 keeps it safe with no salt. */
public final class Secrets {
    private static final String BEARER = "Bearer ";

    private Secrets() {}

    /** Twice this many hexadecimal digits that nobody can guess. */
    public static String randomHex(int bytes) {
        byte[] random = new byte[bytes];
        Entropy.SOURCE.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    public static String sha256(String text) {
        return sha256(text.getBytes(UTF_8));
    }

    public static String sha256(byte[] content) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    /** The token in an {@code Authorization} header. */
    public static Optional<String> bearerToken(@Nullable String authorization) {
        return Optional.ofNullable(authorization)
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    /** Seeded on first use, which keeps it out of start-up. */
    private static final class Entropy {
        static final SecureRandom SOURCE = new SecureRandom();
    }
}
