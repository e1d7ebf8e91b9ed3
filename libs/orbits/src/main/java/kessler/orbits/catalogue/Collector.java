package kessler.orbits.catalogue;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.spi.text.Text;

/** Gathers the objects of one file, whatever its format, and keeps the account of those set aside. */
final class Collector {
    private static final int MAX_NAME_LENGTH = 200;

    private final String source;
    private final Map<Integer, Debris> byId = new HashMap<>();
    private final List<SetAside> setAside = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    Collector(String source) {
        this.source = source;
    }

    String source() {
        return source;
    }

    InputException error(int line, String cause) {
        return new InputException(source + " line " + line + ": " + cause);
    }

    void note(String note) {
        notes.add(note);
    }

    /** The name as a catalogue keeps it: one line of printable text. */
    String name(int line, String text) {
        if (text.length() > MAX_NAME_LENGTH) {
            throw error(
                    line, "the name " + Text.quote(text) + " is over " + MAX_NAME_LENGTH + " characters. Shorten it");
        }
        return Normalizer.normalize(Text.printable(text).strip(), Normalizer.Form.NFC);
    }

    /** Adds an object of a table, where two different orbits under one id can only be a mistake. */
    void addUnique(int line, Debris debris) {
        Debris earlier = byId.get(debris.id());
        if (earlier != null && !earlier.elements().equals(debris.elements())) {
            throw error(
                    line, "debris " + debris.id() + " is given twice, with different elements. Keep one of the two");
        }
        addNewest(debris);
    }

    /** Adds an object of a tracking catalogue, which may hold several element sets for it. */
    void addNewest(Debris debris) {
        Debris earlier = byId.putIfAbsent(debris.id(), debris);
        if (earlier != null) {
            boolean newer =
                    debris.elements().epochMjd2000() > earlier.elements().epochMjd2000();
            Debris kept = newer ? debris : earlier;
            byId.put(kept.id(), kept);
            setAside.add(new SetAside(
                    debris.id(),
                    (newer ? earlier : debris).name(),
                    "a repeat: the elements of " + Epochs.toUtc(kept.elements().epochMjd2000()) + " are kept"));
        }
        requireCount(byId.size() + setAside.size());
    }

    void setAside(SetAside object) {
        setAside.add(object);
        requireCount(byId.size() + setAside.size());
    }

    void requireCount(int objects) {
        if (objects > CatalogueReader.MAX_OBJECTS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s has more objects than the limit of %,d. Split it or filter it",
                    source,
                    CatalogueReader.MAX_OBJECTS));
        }
    }

    CatalogueReading finish(CatalogueFormat format) {
        if (byId.isEmpty()) {
            throw new InputException(
                    setAside.isEmpty()
                            ? source + " holds no objects. Check the query or the export that made it"
                            : source + " holds no object that Kessler can use (debris "
                                    + setAside.get(0).id() + ": "
                                    + setAside.get(0).reason() + "). Choose objects in low orbit");
        }
        return new CatalogueReading(Catalogue.of(byId.values()), format, setAside, notes);
    }
}
