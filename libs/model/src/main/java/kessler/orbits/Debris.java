package kessler.orbits;

/**
 * One object of a catalogue.
 *
 * @param id never negative; the NORAD number where the catalogue has one
 * @param name empty where the catalogue gives none
 */
public record Debris(int id, String name, Elements elements, DebrisProperties properties) {
    /** An object of which only the elements are known. */
    public Debris(int id, String name, Elements elements) {
        this(id, name, elements, DebrisProperties.NONE);
    }

    /** The type that a table gives, or else the one that the name shows. */
    public ObjectType type() {
        return properties.type() == ObjectType.UNKNOWN ? ObjectType.ofName(name) : properties.type();
    }

    public Debris withProperties(DebrisProperties other) {
        return new Debris(id, name, elements, other);
    }
}
