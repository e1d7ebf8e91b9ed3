package kessler.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

/** What the other tests of this module rest on. */
class ReleaseTest {
    private static final String SHA_256 = "7856cb10bf7014f9a895e315a44027bfb48483338276be604281fb6bbaec2b48";

    @Test
    void filesAreAsTheReleaseMadeThem() throws IOException, NoSuchAlgorithmException {
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (String name : Release.names("")) {
            digest.update(name.getBytes(UTF_8));
            digest.update(Files.readAllBytes(Release.file(name)));
        }

        assertThat(HexFormat.of().formatHex(digest.digest()))
                .as("the digest of %s. Put its files back, and mend the product instead", Release.DIRECTORY)
                .isEqualTo(SHA_256);
    }

    @Test
    void lostOrChangedValuesAreFoundAndNewMembersPass() {
        String older = "{seed: 5916093768886787885, kg: 2000, legs: [{id: 1, mps: 0.5}], ids: [1, 2], error: null}";
        String newer = "{seed: 5916093768886787884, kg: 2000.0, legs: [{id: 1, mps: 0.50001, new: 1}], ids: [1]}";

        assertThat(Trees.losses(Trees.yaml(older), Trees.yaml(newer)))
                .map(line -> line.split(" ", -1)[0])
                .containsExactly("/seed", "/legs/0/mps", "/ids", "/error");
    }
}
