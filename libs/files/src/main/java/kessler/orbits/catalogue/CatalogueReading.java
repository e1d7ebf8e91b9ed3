package kessler.orbits.catalogue;

import java.util.List;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.InputException;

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

    /** The last step of a reading, after any table and filter: its notes say which masses and areas are assumed. */
    public CatalogueReading finished() {
        return withNotes(AssumedSizes.notes(catalogue));
    }

    /** For a campaign, which does not list them: how many records were set aside, and how many of those as damaged. */
    public List<String> notesOnSetAside() {
        long damaged = setAside.stream()
                .filter(object -> object.reason().startsWith("damaged"))
                .count();
        return setAside.isEmpty()
                ? List.of()
                : List.of("Records set aside in reading and filtering the catalogue: " + setAside.size()
                        + (damaged > 0 ? ", of which " + damaged + " are damaged." : "."));
    }

    public CatalogueReading withNotes(List<String> more) {
        return new CatalogueReading(
                catalogue,
                format,
                setAside,
                Stream.concat(notes.stream(), more.stream()).toList());
    }

    /** The debris with this id, or an {@link InputException}, which gives the reason if it was set aside. */
    public Debris get(int id) {
        if (catalogue.find(id).isEmpty()) {
            List<SetAside> sets =
                    setAside.stream().filter(object -> object.id() == id).toList();
            if (!sets.isEmpty()) {
                throw new InputException("debris " + id + " was set aside: "
                        + sets.get(sets.size() - 1).reason()
                        + ". Choose another object; 'kessler catalogue' lists those that are kept");
            }
        }
        return catalogue.get(id);
    }
}
