package kessler.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What GMAT demands of an OEM, going by its sources CCSDSOEMReader, CCSDSEMSegment and CCSDSEphemerisFile. Where it
 * would take several forms, only the one that Kessler writes passes.
 */
public final class GmatOem {
    /** No closing Z. */
    private static final String TIME = "\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\d\\.\\d+";

    /** Comments come before a block's first keyword. */
    private static final String COMMENTS = "(?:COMMENT .*\n)*";

    /** Version 2.0 is refused outside GMAT's testing mode, and so is any other keyword. Each = stands alone. */
    private static final Pattern HEADER =
            Pattern.compile("CCSDS_OEM_VERS = 1\\.0\n" + COMMENTS + "CREATION_DATE = " + TIME + "\nORIGINATOR = .+\n+");

    /** Only UTC, only Lagrange's polynomials up to degree 9, and only these frames for the Earth. */
    private static final Pattern METADATA = Pattern.compile("META_START\n" + COMMENTS + """
            OBJECT_NAME = .+
            OBJECT_ID = .+
            CENTER_NAME = EARTH
            REF_FRAME = (EME2000|TOD|GRC|TDR)
            TIME_SYSTEM = UTC
            START_TIME = (%1$s)
            STOP_TIME = (%1$s)
            INTERPOLATION = LAGRANGE
            INTERPOLATION_DEGREE = ([1-9])
            META_STOP
            +""".formatted(TIME));

    private static final Pattern STATE = Pattern.compile("(" + TIME + ")(?: -?\\d+\\.\\d+){6}");

    private GmatOem() {}

    public static void assertAccepted(String oem) {
        List<String> blocks = List.of(oem.split("(?m)^(?=META_START$)", -1));
        matched(HEADER, blocks.get(0));
        assertTrue(blocks.size() > 1, "there is a segment");
        MatchResult previous = checkedMetadata(blocks.get(1));
        for (String segment : blocks.subList(2, blocks.size())) {
            MatchResult metadata = checkedMetadata(segment);
            assertEquals(previous.group(1), metadata.group(1), "one frame is taken for the whole file");
            assertEquals(previous.group(3), metadata.group(2), "an overlap is refused, and a gap stops a propagation");
            previous = metadata;
        }
    }

    private static MatchResult checkedMetadata(String segment) {
        Matcher metadata = METADATA.matcher(segment);
        assertTrue(
                metadata.lookingAt(),
                () -> "refused: " + segment.lines().limit(12).toList());
        List<String> times = segment.substring(metadata.end())
                .lines()
                .filter(line -> !line.isEmpty())
                .map(line -> matched(STATE, line).group(1))
                .toList();
        assertFalse(times.size() <= Integer.parseInt(metadata.group(4)), "too few states for the degree");
        assertEquals(metadata.group(2), times.get(0));
        assertEquals(metadata.group(3), times.get(times.size() - 1));
        for (int next = 1; next < times.size(); next++) {
            assertTrue(
                    LocalDateTime.parse(times.get(next)).isAfter(LocalDateTime.parse(times.get(next - 1))),
                    "a time comes twice, or out of order: " + times.get(next));
        }
        return metadata;
    }

    private static MatchResult matched(Pattern form, String text) {
        Matcher matcher = form.matcher(text);
        assertTrue(matcher.matches(), () -> "refused: " + text);
        return matcher;
    }
}
