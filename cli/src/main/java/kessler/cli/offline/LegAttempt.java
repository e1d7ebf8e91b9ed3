package kessler.cli.offline;

import kessler.orbits.Mission;
import kessler.orbits.Rules;

/** What came of flying a leg and validating it as a mission of its own. */
sealed interface LegAttempt {
    /** The time that the optimiser took, without the validation. */
    double seconds();

    record Valid(Mission mission, Rules rules, double seconds) implements LegAttempt {}

    record Failed(String reason, double seconds) implements LegAttempt {}
}
