package kessler.orbits.tables;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import kessler.orbits.DebrisProperties.Quantity;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** What a column of a table of objects can hold, and its headings, from the most trusted to the least. */
public enum Field {
    NORAD(
            "(?:norad|satcat|ssc|ssn)(?:cat|catalog|catalogue)?(?:id|no|nr|num|number)?"
                    + "|(?:cat|catalog|catalogue|sat|satellite(?:catalog)?)(?:no|nr|num|number)|cat(?:alog|alogue)?id|scn|objectnumber"),
    /** Beside a NORAD number this is a database's own. The second kind may only count the rows. */
    ID("(?:debris|object|obj|sat)?id|debris(?:number|no)?|object", "number|no|nr|num|index|idx"),
    NAME("(?:object|sat|satellite|debris)?name"),
    PERIGEE(null, Measure.HEIGHT, "peri(?:gee|apsis)(?:alt|altitude|height)?"),
    APOGEE(null, Measure.HEIGHT, "apo(?:gee|apsis)(?:alt|altitude|height)?"),
    INCLINATION(null, Measure.ANGLE, "inc|incl|inclination"),
    DECAY_DATE("(?:decay|reentry)(?:date|epoch)?|ddate"),
    DESIGNATOR(
            "(?:cospar|nssdca?)(?:id|no|number|designator)?|intl?des|(?:intl?|international)?designator|piece",
            "(?:object)?id|object"),
    TYPE("objecttype", "objectclass", "type", "discosclass"),
    STATUS("op(?:s|erational)?status(?:code)?", "(?:is)?(?:active|operational|working)", "status"),
    OWNER("owner|countryofoperatorowner", "country(?:code)?", "operator(?:owner)?"),
    RADAR_SIZE("(?:rcs|radar)size", "rcs(?:m2)?"),
    /** A derelict has spent or vented its propellant, so its dry mass is the nearest. */
    MASS(
            Quantity.MASS_KG,
            Measure.MASS,
            "(?:dry|empty|burnout|eol)(?:mass|weight)|(?:mass|weight)(?:dry|empty)",
            "mass|weight|m(?=kg)",
            "(?:launch|wet|liftoff|gross|bol)(?:mass|weight)|(?:mass|weight)(?:atlaunch|launch|wet)",
            "tot(?:al)?(?:mass|weight)"),
    AREA(
            Quantity.AREA_M2,
            Measure.AREA,
            "(?:mean|avg|average|drag)?(?:area|crosssection(?:al)?(?:area)?|xsect(?:ion)?)(?:mean|avg|average)?"),
    VALUE(Quantity.VALUE_MEUR, Measure.MONEY, "value"),
    STAY(Quantity.STAY_DAYS, Measure.DURATION, "(?:min)?stay"),
    CASUALTY_RISK(Quantity.CASUALTY_RISK, Measure.PLAIN, "casualty(?:risk|expectancy|expectation)"),
    SGP4_AXIS(Quantity.SGP4_AXIS_M),
    DECAY_RATE(Quantity.DECAY_M_PER_DAY),
    EARLIER_EPOCH(Quantity.EARLIER_EPOCH_MJD2000),
    EARLIER_AXIS(Quantity.EARLIER_AXIS_M),
    ASSUMED_MASS(Quantity.ASSUMED_MASS_KG),
    ASSUMED_AREA(Quantity.ASSUMED_AREA_M2);

    /** What a table can say of an object, whichever of its element sets is used. */
    public static final Set<Field> OF_THE_OBJECT = Collections.unmodifiableSet(EnumSet.range(TYPE, CASUALTY_RISK));

    /** All that an object's properties hold. */
    public static final Set<Field> PROPERTIES = Collections.unmodifiableSet(EnumSet.range(DESIGNATOR, ASSUMED_AREA));

    private static final int MAX_HEADING_LENGTH = 100;

    /** Words beside the name of a number that leave its meaning as it is. */
    private static final String IDLE_WORDS =
            "(?:object|satellite|sat|spacecraft|stage|estimated?|est|approximate|approx|nominal|current|[oi]norbit){0,2}";

    private final @Nullable Quantity quantity;
    private final @Nullable Measure measure;

    @SuppressWarnings("ImmutableEnumChecker") // The list is never changed.
    private final List<Pattern> headings;

    /**
     * A column that holds a field.
     *
     * @param rank lower for a heading that is more trusted
     * @param scale the size of the unit that the heading states
     */
    record Found(Field field, int position, String heading, int rank, Optional<BigDecimal> scale) {}

    Field(String... names) {
        this(null, null, names);
    }

    Field(Quantity quantity) {
        this(quantity, Measure.PLAIN, Text.key(quantity.label()));
    }

    Field(@Nullable Quantity quantity, @Nullable Measure measure, String... names) {
        this.quantity = quantity;
        this.measure = measure;
        String units = measure == null ? "" : measure.unitPattern();
        String idle = measure == null || measure == Measure.PLAIN ? "" : IDLE_WORDS;
        headings = Arrays.stream(names)
                .map(name -> Pattern.compile(
                        "(?:attributes)?" + idle + "(?:" + name + ")" + idle + "(?:(?:in)?(" + units + ")){0,2}"))
                .toList();
    }

    /** Whether the heading is that of some field. */
    public static boolean isKnown(String heading) {
        String key = keyOf(heading);
        return Arrays.stream(values())
                .anyMatch(field -> field.under(heading, key, 0).isPresent());
    }

    /** The letters and digits of a heading or a unit, less a footnote's number. A sign that changes the meaning becomes a word. */
    static String keyOf(String text) {
        String start = text.substring(0, Math.min(text.length(), MAX_HEADING_LENGTH));
        return Text.key(Normalizer.normalize(start, Normalizer.Form.NFKC)
                .replaceFirst("\\[\\d\\d?]$", "")
                .replaceFirst("(?<=\\p{L}) ?#$", "no")
                .replace("€", "eur")
                .replaceAll("[\\p{Sc}%]", "other"));
    }

    Optional<Found> under(String heading, String key, int position) {
        for (int rank = 0; rank < headings.size(); rank++) {
            Matcher match = headings.get(rank).matcher(key);
            if (match.matches()) {
                boolean ownLabel = quantity != null && heading.equals(quantity.label());
                Optional<BigDecimal> scale = measure().flatMap(kind -> kind.scaleOf(String.valueOf(match.group(1))));
                return Optional.of(new Found(this, position, heading, ownLabel ? -1 : rank, scale));
            }
        }
        return Optional.empty();
    }

    /** Whether the heading is this field's, but for what it has in brackets. */
    boolean hasUnknownUnitIn(String heading) {
        String name = heading.replaceFirst("(?s)[(\\[].*", "");
        return quantity != null && under(name, keyOf(name), 0).isPresent();
    }

    Optional<Quantity> quantity() {
        return Optional.ofNullable(quantity);
    }

    /** Empty for a field that is no number. */
    Optional<Measure> measure() {
        return Optional.ofNullable(measure);
    }

    String label() {
        return quantity == null ? Text.word(this) : quantity.label();
    }
}
