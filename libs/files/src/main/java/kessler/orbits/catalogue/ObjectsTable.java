package kessler.orbits.catalogue;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import kessler.orbits.input.InputFiles;
import kessler.orbits.tables.Field;
import kessler.orbits.tables.ObjectRows;

/** A table of objects' masses, areas, values, stays, types, statuses and owners, which is joined to a catalogue. Immutable. */
public final class ObjectsTable {
    public static final int MAX_BYTES = ObjectRows.MAX_BYTES;

    private final List<ObjectRows> tables;

    private ObjectsTable(List<ObjectRows> tables) {
        this.tables = tables;
    }

    public static ObjectsTable read(Path file) {
        return read(InputFiles.readWithin(file, MAX_BYTES), file.toString());
    }

    /**
     * Reads a file's content.
     *
     * @param source the file's name, for messages
     */
    public static ObjectsTable read(byte[] content, String source) {
        return new ObjectsTable(ObjectRows.read(content, source, Field.OF_THE_OBJECT));
    }

    /** The same, with each row's orbit and date of decay. */
    static ObjectsTable withOrbits(byte[] content, String source) {
        Set<Field> wanted = EnumSet.of(Field.PERIGEE, Field.APOGEE, Field.INCLINATION, Field.DECAY_DATE);
        wanted.addAll(Field.OF_THE_OBJECT);
        return new ObjectsTable(ObjectRows.read(content, source, wanted));
    }

    List<ObjectRows> sheets() {
        return tables;
    }

    /**
     * The reading with this table's properties in place of any that its objects had, and with what is still missing
     * assumed afresh. An object that is listed as working stays so.
     */
    public CatalogueReading joinTo(CatalogueReading reading) {
        CatalogueReading joined = reading;
        for (ObjectRows table : tables) {
            joined = new Join(table, joined).reading();
        }
        return joined;
    }
}
