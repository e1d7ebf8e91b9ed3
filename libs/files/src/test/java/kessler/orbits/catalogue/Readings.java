package kessler.orbits.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import kessler.orbits.InputException;

final class Readings {
    private Readings() {}

    static CatalogueReading read(String text) {
        return CatalogueReader.read(text.getBytes(UTF_8), "objects");
    }

    static void assertRefused(String text, String... parts) {
        assertThatExceptionOfType(InputException.class)
                .isThrownBy(() -> read(text))
                .withMessageContainingAll(parts);
    }
}
