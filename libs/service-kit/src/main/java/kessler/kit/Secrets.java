package kessler.kit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tokens and their hashes. A token is random and long, so a plain SHA-256 keeps it safe with no salt. */
public final class Secrets {
    /** Takes a token where a proxy's login has taken {@code Authorization}. */
    public static final String TOKEN_HEADER = "Kessler-Token";

    /** The ways to send a token, for messages. */
    public static final String TOKEN_FORMS = "Authorization: Bearer TOKEN, or as " + TOKEN_HEADER + ": TOKEN";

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

    /** The token among a request's headers, which are looked up by name. */
    public static Optional<String> token(Function<String, @Nullable String> headers) {
        return Optional.ofNullable(headers.apply(TOKEN_HEADER))
                .map(String::strip)
                .filter(token -> !token.isEmpty())
                .or(() -> bearerToken(headers.apply("Authorization")));
    }

    private static Optional<String> bearerToken(@Nullable String authorization) {
        return Optional.ofNullable(authorization)
                .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
                .map(header -> header.substring(BEARER.length()).strip());
    }

    /** Seeded on first use, which keeps it out of start-up. */
    private static final class Entropy {
        static final SecureRandom SOURCE = new SecureRandom();
    }
}
