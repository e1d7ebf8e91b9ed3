package kessler.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the other tests of this module rest on. */
class ReleaseTest {
    @ParameterizedTest
    @CsvSource({
        "ae66aec, 97fe408722eb70152b540639b93f60f16dc53d337033806c0d67b4b5077d1d74",
        "903554a, e6895a0cb27d98b9cdb0a775ed10ca68a4c7e2e043ba06d298dfc403911e1c4b"
    })
    void filesAreAsTheReleaseMadeThem(String releaseName, String sha256) throws IOException, NoSuchAlgorithmException {
        Release release = new Release(releaseName);
        MessageDigest digest = MessageDigest.getInstance("SHA-256");
        for (String name : release.names("")) {
            digest.update(name.getBytes(UTF_8));
            digest.update(Files.readAllBytes(release.file(name)));
        }

        assertThat(HexFormat.of().formatHex(digest.digest()))
                .as("the digest of %s. Put its files back, and mend the product instead", release.file(""))
                .isEqualTo(sha256);
    }

    @Test
    void rulesAreComparedByTheirValues() {
        String older = "{version: 1, isp_s: 320, max_kits: null, dv_margin: null, fixed_missions: [a, b]}";

        assertThat(Trees.ruleLosses(older, "{version: 2, isp_s: 320.0, descent: new, fixed_missions: [A, B]}"))
                .isEmpty();
        assertThat(Trees.ruleLosses(older, "{isp_s: 300, max_kits: 6, fixed_missions: [a]}"))
                .hasSize(3);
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
