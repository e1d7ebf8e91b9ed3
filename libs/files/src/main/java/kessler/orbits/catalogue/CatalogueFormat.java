package kessler.orbits.catalogue;

/** The kind of file that a catalogue came from. */
public enum CatalogueFormat {
    ELEMENT_TABLE("element table"),
    TLE("TLE"),
    OMM_CSV("OMM CSV"),
    OMM_JSON("OMM JSON"),
    OMM_XML("OMM XML"),
    OMM_KVN("OMM KVN"),
    GENERATED("generated"),
    STORED("part of a stored catalogue");

    private final String label;

    CatalogueFormat(String label) {
        this.label = label;
    }

    /** The format's name, for people. */
    public String label() {
        return label;
    }
}
