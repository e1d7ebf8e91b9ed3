package kessler.orbits.catalogue;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import kessler.orbits.text.Text;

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
    MEAN_ANOMALY("deg"),
    BSTAR("1/ER"),
    MEAN_MOTION_DOT("rev/day**2"),
    OBJECT_ID(""),
    OBJECT_TYPE(""),
    COUNTRY_CODE(""),
    RCS_SIZE(""),
    CREATION_DATE(""),
    ELEMENT_SET_NO(""),
    /** Some files give a TLE's lines in place of the elements. */
    TLE_LINE0(""),
    TLE_LINE1(""),
    TLE_LINE2("");

    private static final Map<String, OmmField> ALIASES = Map.of(
            "userdefineddecaydate", DECAY_DATE,
            "userdefinedobjecttype", OBJECT_TYPE,
            "userdefinedcountrycode", COUNTRY_CODE,
            "userdefinedrcssize", RCS_SIZE,
            "line1", TLE_LINE1,
            "line2", TLE_LINE2,
            "tle1", TLE_LINE1,
            "tle2", TLE_LINE2);

    private static final Map<String, OmmField> BY_KEY = Arrays.stream(values())
            .collect(Collectors.toUnmodifiableMap(field -> Text.key(field.name()), field -> field));

    private final String unit;

    OmmField(String unit) {
        this.unit = unit;
    }

    /** Space-Track writes the fields that the standard lacks with the prefix USER_DEFINED. */
    static Optional<OmmField> named(String name) {
        String key = Text.key(name);
        return Optional.ofNullable(BY_KEY.getOrDefault(key, ALIASES.get(key)));
    }

    /** Whether an object can do without this field, however it is written. */
    boolean isExtra() {
        return compareTo(BSTAR) >= 0;
    }

    String unit() {
        return unit;
    }
}
