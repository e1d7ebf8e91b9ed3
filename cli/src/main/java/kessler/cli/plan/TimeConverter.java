package kessler.cli.plan;

import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads a length of time such as 90s, 10m, 1.5h or 1h30m. */
public final class TimeConverter implements ITypeConverter<Duration> {
    private static final String NUMBER = "(\\d{1,7}(?:\\.\\d{1,9})?) ?";
    private static final Pattern TIME = Pattern.compile(
            "(?:" + NUMBER + "h ?)?(?:" + NUMBER + "m(?:in)? ?)?(?:" + NUMBER + "s)?", Pattern.CASE_INSENSITIVE);
    private static final int[] UNIT_SECONDS = {3600, 60, 1};

    @Override
    public Duration convert(String text) {
        Matcher parts = TIME.matcher(text.strip());
        if (text.isBlank() || !parts.matches()) {
            throw new TypeConversionException(
                    "'" + text + "' is not a length of time. Give it with a unit, as in 90s, 10m or 1h30m");
        }
        double seconds = 0;
        for (int unit = 0; unit < UNIT_SECONDS.length; unit++) {
            String count = parts.group(unit + 1);
            seconds += count == null ? 0 : Double.parseDouble(count) * UNIT_SECONDS[unit];
        }
        if (seconds < 1) {
            throw new TypeConversionException("'" + text + "' is too short. Give at least 1s");
        }
        return Duration.ofMillis(Math.round(seconds * 1000));
    }
}
