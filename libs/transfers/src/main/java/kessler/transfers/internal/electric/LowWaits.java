package kessler.transfers.internal.electric;

/** The time that one descent may still spend waiting under the floor. */
final class LowWaits {
    /** The rules give a tow one day. Each wait may run on for a revolution, and so counts for a little more. */
    private static final double MOST_DAYS = 0.9;

    private static final double RUN_ON_DAYS = 0.08;

    private final double floorM;
    private double leftDays = MOST_DAYS;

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
}
