package kessler.orbits.catalogue;

import java.util.List;
import kessler.orbits.Catalogue;

/**
 * What came of reading a file.
 *
 * @param notes what the reader worked out that the file does not say, such as a unit
 */
public record CatalogueReading(
        Catalogue catalogue, CatalogueFormat format, List<SetAside> setAside, List<String> notes) {
    public CatalogueReading {
        setAside = List.copyOf(setAside);
        notes = List.copyOf(notes);
    }
}
