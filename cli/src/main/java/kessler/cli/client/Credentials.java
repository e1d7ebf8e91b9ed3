package kessler.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.http.HttpRequest;
import java.util.Base64;
import java.util.Optional;
import kessler.orbits.InputException;

/**
 * What a server may ask for.
 *
 * @param token Kessler's API token
 * @param login USER:PASSWORD, for a proxy that stands before it
 */
public record Credentials(Optional<String> token, Optional<String> login) {
    public static final Credentials NONE = new Credentials(Optional.empty(), Optional.empty());

    public Credentials {
        token = token.map(String::strip);
        if (token.isPresent() && !token.get().matches("\\p{Print}+")) {
            throw new InputException("the API token holds a line break or a character outside ASCII. Copy it again");
        }
        if (login.isPresent() && !login.get().contains(":")) {
            throw new InputException("the login has no password. Write it as USER:PASSWORD");
        }
    }

    /** A login takes the Authorization header, and so moves the token to another. */
    void addTo(HttpRequest.Builder request) {
        if (login.isPresent()) {
            request.header(
                    "Authorization",
                    "Basic " + Base64.getEncoder().encodeToString(login.get().getBytes(UTF_8)));
            token.ifPresent(secret -> request.header("Kessler-Token", secret));
        } else {
            token.ifPresent(secret -> request.header("Authorization", "Bearer " + secret));
        }
    }

    /** What to tell the user after a 401 with this WWW-Authenticate header. */
    String advice(String challenge) {
        if (challenge.matches("(?i)basic\\b.*")) {
            return (login.isPresent() ? "refuses this login" : "needs a login")
                    + ". Give USER:PASSWORD with --login or in KESSLER_LOGIN";
        }
        return "needs its API token. Give it with --token or in KESSLER_API_TOKEN";
    }
}
