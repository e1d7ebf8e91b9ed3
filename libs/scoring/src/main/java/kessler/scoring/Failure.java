package kessler.scoring;

import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * One failed check.
 *
 * @param file empty where the campaign as a whole fails
 * @param line counted from 1; 0 where no line is at fault
 * @param check "1" to "20" within a GTOC9 mission, "T1" to "T25" within a timeline, "C1" to "C10" between missions
 * @param measured null where it is not a finite number
 * @param limit null where the check has no number to compare with
 * @param unit of both numbers; empty for counts and ids
 */
public record Failure(
        String file,
        int line,
        String check,
        @Nullable Double measured,
        @Nullable Double limit,
        String unit,
        String message) {

    public Failure {
        measured = measured != null && Double.isFinite(measured) ? measured : null;
        limit = limit != null && Double.isFinite(limit) ? limit : null;
    }

    /** The place, the cause and the check, on one line. */
    public String describe() {
        String place = (file.isEmpty() ? "campaign" : file) + (line > 0 ? " line " + line : "");
        return Text.printable(place + ": " + message + " (check " + check + ")");
    }

    Failure inFile(String name) {
        return new Failure(name, line, check, measured, limit, unit, message);
    }
}
