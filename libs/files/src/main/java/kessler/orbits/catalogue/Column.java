package kessler.orbits.catalogue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kessler.orbits.input.Unit;

/** What a column of an element table can hold, and the names that people give it. */
enum Column {
    ID("id", "id debris debrisid object objectid objid number no nr num index idx debrisnumber debrisno satid"),
    EPOCH(
            "epoch",
            "epoch refepoch referenceepoch t t0 tref time date datetime epochdate mjd2000 mjd jd utc utcgregorian"),
    AXIS("a", "a sma semimajoraxis semimajor"),
    ECCENTRICITY("e", "e ec ecc eccentricity"),
    INCLINATION("i", "i inc incl inclination"),
    NODE(
            "raan",
            "raan node om lan ascendingnode raofascnode raascnode rightascension rightascensionofascendingnode"
                    + " rightascensionoftheascendingnode longitudeofascendingnode longitudeoftheascendingnode"),
    PERICENTRE(
            "argp",
            "argp aop ap peri argper argpe argperi argperigee argofperigee argofpericenter argofpericentre"
                    + " argumentofperigee argumentofperiapsis argumentofpericenter argumentofpericentre"
                    + " pericentreargument argperiapsis argofperiapsis"),
    ANOMALY("M", "m m0 ma meananomaly meananom"),
    TRUE_ANOMALY("nu", "nu ν ta trueanomaly trueanom"),
    NAME("name", "name objectname satname debrisname"),
    NORAD("norad", "norad noradid noradcatid noradnumber catnr satno satnum catalognumber cataloguenumber"),
    /** The node if written as a capital, and the argument of pericentre if not. */
    OMEGA("w", "w omega ω");

    /** The layout of the GTOC9 catalogue. */
    static final List<Column> OFFICIAL = List.of(ID, EPOCH, AXIS, ECCENTRICITY, INCLINATION, NODE, PERICENTRE, ANOMALY);

    static final List<Column> ANGLES = List.of(INCLINATION, NODE, PERICENTRE, ANOMALY, TRUE_ANOMALY);

    private static final Map<String, Column> BY_NAME = Arrays.stream(values())
            .flatMap(column -> Arrays.stream(column.spellings.split(" ")).map(name -> Map.entry(name, column)))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));

    private final String label;
    private final String spellings;

    Column(String label, String spellings) {
        this.label = label;
        this.spellings = spellings;
    }

    static Optional<Column> named(String name) {
        return Optional.ofNullable(BY_NAME.get(name));
    }

    String label() {
        return label;
    }

    boolean takes(Unit unit) {
        return switch (this) {
            case EPOCH -> unit.isEpoch();
            case AXIS -> unit.isLength();
            default -> unit.isAngle() && (this == OMEGA || ANGLES.contains(this));
        };
    }
}
