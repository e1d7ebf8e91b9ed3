package kessler.transfers.stress;

import kessler.scenario.Scenario;
import kessler.transfers.internal.earth.FlightPlan;

/** What came of one mission in one world. */
sealed interface Sample {
    /** Infinite if it cannot be flown. */
    double deltaVMps();

    record Timed(Scenario world, FlightPlan dates, double deltaVMps, double propellantKg, boolean flown)
            implements Sample {}

    record Unflyable(String reason) implements Sample {
        @Override
        public double deltaVMps() {
            return Double.POSITIVE_INFINITY;
        }
    }
}
