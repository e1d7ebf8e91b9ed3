package kessler.cli.fetch;

import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.BiConsumer;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.ObjectsTable;
import kessler.orbits.catalogue.ReadOptions;
import kessler.orbits.catalogue.SpaceWeatherFile;
import kessler.orbits.text.Text;

/**
 * One file of a source.
 *
 * @param interval the source updates it no more often than this, and asks for one download of each update
 * @param check throws an {@link InputException} unless the content, under this name, is what was asked for
 */
record Download(String file, URI address, Duration interval, BiConsumer<byte[], String> check) {
    private static final Duration ELEMENTS_INTERVAL = Duration.ofHours(2);
    private static final Duration TABLE_INTERVAL = Duration.ofDays(1);

    static Download table(String file, URI address) {
        return new Download(file, address, TABLE_INTERVAL, ObjectsTable::read);
    }

    static Download spaceWeather(String file, URI address) {
        return new Download(file, address, TABLE_INTERVAL, SpaceWeatherFile::read);
    }

    /** CelesTrak's elements, as OMM in CSV, of the objects with this NAME or CATNR. */
    static Download elements(URI celestrak, String key, String value) {
        return new Download(
                "elements-" + Text.key(value) + ".csv",
                celestrak.resolve("NORAD/elements/gp.php?" + key + "="
                        + URLEncoder.encode(value, StandardCharsets.UTF_8) + "&FORMAT=CSV"),
                ELEMENTS_INTERVAL,
                (content, name) -> CatalogueReader.read(content, name, ReadOptions.DEFAULT.skippingBad()));
    }
}
