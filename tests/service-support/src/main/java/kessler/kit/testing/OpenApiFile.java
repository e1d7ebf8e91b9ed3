package kessler.kit.testing;

import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.RestAssured;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** A service's committed {@code openapi.yaml}. */
public final class OpenApiFile {
    private static final Path FILE = Path.of("openapi.yaml");

    private OpenApiFile() {}

    /** Fails if the running service describes itself otherwise. With {@code -Dkessler.rewrite=true} it mends the file. */
    public static void assertCurrent() {
        String served = new String(
                RestAssured.get("/q/openapi").then().statusCode(200).extract().asByteArray(), StandardCharsets.UTF_8);
        try {
            if (Boolean.getBoolean("kessler.rewrite")) {
                Files.writeString(FILE, served);
            }
            assertThat(Files.exists(FILE) ? Files.readString(FILE) : "")
                    .as(
                            "%s has drifted from the code. Run this test with -Dkessler.rewrite=true",
                            FILE.toAbsolutePath())
                    .isEqualToNormalizingNewlines(served);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
