package kessler.orbits;

/** Whole UTC days on which a launch is on offer. Both are included, and each is given by its start. */
public record LaunchPeriod(double firstDayMjd2000, double lastDayMjd2000) {
    public double endMjd2000() {
        return lastDayMjd2000 + 1;
    }

    /** As a rules file spells it. */
    @Override
    public String toString() {
        return Epochs.toDate(firstDayMjd2000)
                + (lastDayMjd2000 > firstDayMjd2000 ? " to " + Epochs.toDate(lastDayMjd2000) : "");
    }
}
