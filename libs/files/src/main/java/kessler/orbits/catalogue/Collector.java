package kessler.orbits.catalogue;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import kessler.orbits.InputException;
import kessler.orbits.input.Table.Row;
import kessler.orbits.input.Tallies;
import kessler.orbits.text.Text;

/** Gathers the element sets of one file, whatever its format, with the account of what was inferred or damaged. */
final class Collector {
    private static final int MAX_NAME_LENGTH = 200;
    private static final int UNKNOWN_ID = -1;

    private final String source;
    private final ReadOptions options;
    private final int room;
    private final List<ElementSet> sets = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Tallies tallies = new Tallies();
    private CatalogueFormat format = CatalogueFormat.ELEMENT_TABLE;
    private boolean numbered;
    private boolean complete;

    /** A collector with room for so many sets. */
    Collector(String source, ReadOptions options, int room) {
        this.source = source;
        this.options = options;
        this.room = room;
    }

    String source() {
        return source;
    }

    ReadOptions options() {
        return options;
    }

    InputException error(int line, String cause) {
        return new InputException(source + " line " + line + ": " + cause);
    }

    InputException cutShort(Row row, int width) {
        return error(
                row.line(),
                "the row has " + row.written() + " of " + width + " cells. If the download was cut short, fetch it"
                        + " again; if the row is whole, add its empty cells");
    }

    void note(String note) {
        notes.add(note);
    }

    /** Notes something of one line, and only counts the other lines of which the same is said. */
    void tally(String remark, int line, String example) {
        tallies.add(remark, line, example);
    }

    void passOver(int line, String what) {
        tally("Text that holds no object is passed over", line, what);
    }

    void passOver(Row row) {
        passOver(row.line(), Text.quote(String.join(" ", row.cells())));
    }

    /** The name as a catalogue keeps it: one line of printable text. */
    String name(int line, String text) {
        if (text.length() > MAX_NAME_LENGTH) {
            throw error(
                    line, "the name " + Text.quote(text) + " is over " + MAX_NAME_LENGTH + " characters. Shorten it");
        }
        return Normalizer.normalize(Text.printable(text).strip(), Normalizer.Form.NFC);
    }

    /** Reads one record. If it is damaged, the refusal names its object, or it is set aside if the user asked for that. */
    void attempt(Optional<Integer> id, String name, Runnable reading) {
        try {
            reading.run();
        } catch (InputException e) {
            if (!options.skipsBad()) {
                String object =
                        (id.map(number -> " " + number).orElse("") + (name.isEmpty() ? "" : " " + Text.quote(name)));
                throw new InputException(
                        e.getMessage() + (object.isEmpty() ? "" : ". This is object" + object)
                                + ". --skip-bad sets such records aside",
                        e);
            }
            String shown = Text.printable(name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)));
            sets.add(ElementSet.unread(id.orElse(UNKNOWN_ID), shown, "damaged: " + e.getMessage()));
        }
        requireRoom(sets.size());
    }

    /** Gives up on the rest of a file that cannot be read past some point. */
    void breakOff(InputException cause) {
        if (!options.skipsBad() || sets.isEmpty()) {
            throw cause;
        }
        sets.add(ElementSet.unread(UNKNOWN_ID, "", "damaged, with all that follows: " + cause.getMessage()));
    }

    void add(ElementSet set) {
        sets.add(set);
    }

    int room() {
        return room;
    }

    void requireRoom(int count) {
        if (count > room) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "%s %s more element sets than the limit of %,d. Split it or filter it",
                    source,
                    room < CatalogueReader.MAX_OBJECTS ? "and the files before it have" : "has",
                    CatalogueReader.MAX_OBJECTS));
        }
    }

    /** Says that the ids are only the numbers of rows, and so name nothing outside this file. */
    void markNumbered() {
        numbered = true;
    }

    boolean isNumbered() {
        return numbered;
    }

    /** Says that Kessler wrote the file, so that it holds all that was assumed, and must keep its hash. */
    void markComplete() {
        complete = true;
    }

    boolean isComplete() {
        return complete;
    }

    void finish(CatalogueFormat found) {
        format = found;
        if (sets.isEmpty()) {
            throw new InputException(source + " holds no objects. Check the query or the export that made it");
        }
        notes.addAll(tallies.notes());
    }

    CatalogueFormat format() {
        return format;
    }

    List<ElementSet> sets() {
        return sets;
    }

    Set<String> notes() {
        return notes;
    }
}
