package kessler.scoring;

import java.util.List;
import kessler.orbits.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of the checks on one mission file. It holds for as long as the catalogue and the rules do.
 *
 * @param summary null where the file is too large, too short or not numeric
 */
public record MissionReport(
        String file, List<Failure> failures, @Nullable MissionSummary summary) {
    public MissionReport {
        failures = List.copyOf(failures);
    }

    public boolean valid() {
        return failures.isEmpty();
    }

    /** The same report, for the same mission under another name. */
    public MissionReport named(String name) {
        return new MissionReport(
                name, failures.stream().map(failure -> failure.inFile(name)).toList(), summary);
    }

    /** The same report, with this base cost in place of that of the rules. A servicer in orbit still costs nothing. */
    public MissionReport withBaseCost(double meur) {
        if (!Double.isFinite(meur) || meur < 0) {
            throw new InputException("the base cost is " + meur + " MEUR. Give a finite number, 0 or more");
        }
        return new MissionReport(file, failures, summary == null ? null : summary.withBaseCost(meur));
    }
}
