package kessler.transfers;

import kessler.orbits.Mission;
import kessler.transfers.model.MissionPart;
import kessler.transfers.model.UnflyableException;

/** What came of a {@link FlightTask}. */
public sealed interface FlightOutcome {
    /** Every leg closes. The mission may still need more propellant than the vehicle holds. */
    record Flown(Mission mission) implements FlightOutcome {}

    /** No trajectory was found for this part of the visit with this index, counted from 0. */
    record Unflyable(MissionPart part, int visit, String reason) implements FlightOutcome {
        static Unflyable of(UnflyableException failure) {
            return new Unflyable(failure.part(), failure.visit(), failure.reason());
        }

        /** The leg that leads to that visit, or else the first. */
        public int legIndex() {
            return Math.max(0, visit - 1);
        }
    }
}
