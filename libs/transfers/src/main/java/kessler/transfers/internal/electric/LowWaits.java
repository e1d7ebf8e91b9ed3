package kessler.transfers.internal.electric;

import kessler.orbits.Earth;

/** The time that one descent may still spend waiting under the floor, or thrusting there with no headway. */
final class LowWaits {
    /** The rules give a tow one day. Each wait may run on for a revolution, and so counts for a little more. */
    private static final double MOST_DAYS = 0.9;

    private static final double RUN_ON_DAYS = 0.08;

    /** A little more than the rules' least pace: a share of the engine's best rate, and at most so much a day. */
    private static final double LEAST_PACE = 0.11;

    private static final double BRISK_M_PER_DAY = 11_000;

    private final double floorM;
    private double leftDays = MOST_DAYS;

    /** The rules give two days, and the train that spends the last of these may idle for one. */
    private double leftIdleDays = MOST_DAYS;

    /** @param floorM the distance from the Earth's centre under which a perigee is low */
    LowWaits(double floorM) {
        this.floorM = floorM;
    }

    static LowWaits unlimited() {
        return new LowWaits(0);
    }

    /** Whether the craft may wait until then. If it may, the time is spent. */
    boolean allow(Craft craft, double untilMjd2000) {
        double days = craft.orbit().perigeeM() < floorM ? untilMjd2000 - craft.mjd2000() + RUN_ON_DAYS : 0;
        if (days > leftDays) {
            return false;
        }
        leftDays -= days;
        return true;
    }

    /** Counts a train that has been flown, and says whether more like it may follow. */
    boolean allowMore(Thruster thruster, Craft before, Craft after) {
        NodalOrbit from = before.orbit();
        NodalOrbit to = after.orbit();
        double gainM = Math.max(
                from.axisM() - to.axisM(), from.axisM() * from.eccentricity() - to.axisM() * to.eccentricity());
        double dailyMps = thruster.thrustN() / before.massKg() * thruster.dutyCycle() * Earth.DAY_S;
        double leastMPerDay = Math.min(BRISK_M_PER_DAY, LEAST_PACE * dailyMps * from.periodS() / Math.PI);
        double idleDays = after.mjd2000() - before.mjd2000() - Math.max(0, gainM) / leastMPerDay;
        if (idleDays <= 0 || to.perigeeM() >= floorM) {
            return true;
        }
        leftIdleDays -= idleDays;
        return leftIdleDays > 0;
    }
}
