package kessler.orbits.tables;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import kessler.orbits.DebrisProperties;
import kessler.orbits.DebrisProperties.Trait;
import kessler.orbits.InputException;
import kessler.orbits.ObjectType;
import kessler.orbits.Status;
import kessler.orbits.input.ObjectIds;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;

/** The words and codes in which catalogues give an object's type, status, owner and size. */
public final class Codes {
    private static final Pattern NOTHING = Pattern.compile("(?i)|[-–—?.]+|#?n/?a|nan|null|none|unk|unknown|tb[ad]");

    private static final Map<ObjectType, Pattern> TYPES = Map.of(
            ObjectType.PAYLOAD, Pattern.compile("pay|pl|payloads?|satellites?|spacecraft"),
            ObjectType.STAGE, Pattern.compile("rb|rocket(?:body|bodies)?|(?:upper|rocket)?stages?"),
            ObjectType.FRAGMENT, Pattern.compile("deb|fragments?|[a-z]{0,30}(?:debris|missionrelatedobject)"),
            ObjectType.UNKNOWN, Pattern.compile("unknown|object|other"));

    private static final Map<Status, Pattern> STATUSES = Map.of(
            Status.WORKING,
            Pattern.compile("working|active|alive|(?:partially)?operational|operating|inservice|backup|standby|spare"
                    + "|backupstandby|extendedmission"),
            Status.DEAD,
            Pattern.compile("dead|(?:in|non|not)(?:active|operational)|defunct|derelict|retired|failed|decommissioned"
                    + "|decayed"),
            Status.UNKNOWN,
            Pattern.compile("unknown"));

    private static final Pattern YES = Pattern.compile("(?i)1(?:[.,]0+)?|true|t|yes|y");
    private static final Pattern NO = Pattern.compile("(?i)0(?:[.,]0+)?|false|f|no|n");

    /** Space-Track's classes of radar cross-section part at these. */
    private static final double SMALL_M2 = 0.1;

    private static final double MEDIUM_M2 = 1;

    private Codes() {}

    /** Whether the cell says only that nothing is known. */
    static boolean isBlank(String cell) {
        return cell.isEmpty() || NOTHING.matcher(cell).matches();
    }

    /** The type that a user or a table names, or an {@link InputException}. */
    public static ObjectType type(String word) {
        return named(TYPES, word)
                .orElseThrow(() -> new InputException(
                        Text.quote(word) + " is not a type. Write payload, stage, fragment or unknown"));
    }

    /** The status that a user or a table names, or an {@link InputException}. */
    public static Status status(String word) {
        return named(STATUSES, word)
                .orElseThrow(() ->
                        new InputException(Text.quote(word) + " is not a status. Write working, dead or unknown"));
    }

    /** What a cell of this field says, or an {@link InputException} if it cannot be read. */
    public static DebrisProperties read(Field field, String cell) {
        DebrisProperties none = DebrisProperties.NONE;
        if (isBlank(cell)) {
            return none;
        }
        return switch (field) {
            case TYPE -> none.with(type(cell));
            case STATUS -> none.with(status(cell));
            case OWNER -> none.with(Trait.OWNER, Text.withoutFormulaGuard(cell));
            case RADAR_SIZE -> none.with(Trait.RADAR_SIZE, radarSize(cell));
            case DESIGNATOR ->
                none.with(Trait.DESIGNATOR, ObjectIds.designator(cell).orElse(""));
            default -> none;
        };
    }

    /** CelesTrak counts all but the last two of its codes as active. */
    static String ofOperationalCode(String cell) {
        return switch (cell) {
            case "+", "P", "B", "S", "X" -> "working";
            case "-", "D" -> "dead";
            default -> cell;
        };
    }

    /** A cell under a heading such as "active". */
    static String ofActive(String cell) {
        return YES.matcher(cell).matches() ? "working" : NO.matcher(cell).matches() ? "dead" : cell;
    }

    /** The first letter of GCAT's type. C is a component that was cast off. */
    static String ofGcatType(String cell) {
        return switch (cell.isEmpty() ? ' ' : cell.charAt(0)) {
            case 'P' -> "payload";
            case 'R' -> "stage";
            case 'C', 'D' -> "fragment";
            default -> "";
        };
    }

    private static String radarSize(String cell) {
        return Numbers.parse(cell)
                .map(Number::doubleValue)
                .map(areaM2 ->
                        areaM2 <= 0 ? "" : areaM2 < SMALL_M2 ? "small" : areaM2 <= MEDIUM_M2 ? "medium" : "large")
                .or(() -> Optional.of(Text.key(cell)).filter(word -> word.matches("small|medium|large")))
                .orElseThrow(
                        () -> new InputException(Text.quote(cell) + " is not a size. Write small, medium or large"));
    }

    private static <K> Optional<K> named(Map<K, Pattern> spellings, String word) {
        String key = Field.keyOf(word);
        return spellings.entrySet().stream()
                .filter(entry -> entry.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findAny();
    }
}
