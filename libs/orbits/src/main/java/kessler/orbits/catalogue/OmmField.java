package kessler.orbits.catalogue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kessler.orbits.spi.text.Text;

/** The fields of an OMM that Kessler reads, with the units that the CCSDS standard fixes. */
enum OmmField {
    OBJECT_NAME(""),
    NORAD_CAT_ID(""),
    CENTER_NAME(""),
    REF_FRAME(""),
    TIME_SYSTEM(""),
    MEAN_ELEMENT_THEORY(""),
    EPHEMERIS_TYPE(""),
    DECAY_DATE(""),
    EPOCH(""),
    MEAN_MOTION("rev/day"),
    ECCENTRICITY(""),
    INCLINATION("deg"),
    RA_OF_ASC_NODE("deg"),
    ARG_OF_PERICENTER("deg"),
    MEAN_ANOMALY("deg");

    private static final Map<String, OmmField> BY_KEY = Arrays.stream(values())
            .collect(Collectors.toUnmodifiableMap(field -> Text.key(field.name()), field -> field));

    private final String unit;

    OmmField(String unit) {
        this.unit = unit;
    }

    /** Space-Track writes the fields that the standard lacks with the prefix USER_DEFINED. */
    static Optional<OmmField> named(String name) {
        String key = Text.key(name);
        return Optional.ofNullable(key.equals("userdefineddecaydate") ? DECAY_DATE : BY_KEY.get(key));
    }

    String unit() {
        return unit;
    }
}
