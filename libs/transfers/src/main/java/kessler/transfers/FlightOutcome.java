package kessler.transfers;

import kessler.orbits.Mission;

/** What came of a {@link FlightTask}. */
public sealed interface FlightOutcome {
    /** Every leg closes. The mission may still need more propellant than the vehicle holds. */
    record Flown(Mission mission) implements FlightOutcome {}

    /** No trajectory was found for the leg with this index, counted from 0. */
    record Unflyable(int legIndex, String reason) implements FlightOutcome {}
}
