package kessler.search.internal.flight;

import static kessler.search.internal.model.Heuristics.HEURISTICS;

import java.util.List;
import java.util.function.BooleanSupplier;
import kessler.orbits.Itinerary;
import kessler.search.internal.model.Heuristics;
import kessler.search.internal.model.Termination;

/**
 * When a run flies, and how much time its search leaves for that. It goes by how long flight and validation have taken
 * on these workers.
 */
public final class FlightPolicy {
    private static final Heuristics.Flights SETTINGS = HEURISTICS.flights();

    /** One unit of work is a leg of so many days. Half of it goes with the leg, and half with its days. */
    private static final double LEG_DAYS = 30;

    /** Earlier flights count for so much, because cold code and a busy machine both pass. */
    private static final double MEMORY = 0.25;

    /** The first flight of a new stack, with its validation, takes at least so many times as long as the next. */
    private static final double COLD_SLOWNESS = 3;

    private final Termination termination;
    private final BooleanSupplier stopRequested;
    private final double guessS;
    private double measuredS;
    private double measuredWork;
    private double expectedWork;
    private double lastEndS;
    private long lastStep;

    /** @param guessS the time for a unit of work, until one has been measured */
    FlightPolicy(Termination termination, BooleanSupplier stopRequested, double guessS, double expectedWork) {
        this.termination = termination;
        this.stopRequested = stopRequested;
        this.guessS = guessS;
        this.expectedWork = expectedWork;
    }

    static double workOf(Itinerary mission) {
        return (mission.visits().size() + (mission.endMjd2000() - mission.startMjd2000()) / LEG_DAYS) / 2;
    }

    /** How many times as long as a quick flight one with this effort takes. */
    static double inQuickFlights(int effort) {
        return 0.7 + 0.17 * (1 << effort);
    }

    /** Takes this plan as the measure of those to come. */
    public void expect(List<Itinerary> plan) {
        expectedWork = plan.stream().mapToDouble(FlightPolicy::workOf).sum();
    }

    /** So much work, in quick flights, has been flown and validated since this time. */
    void learn(double work, double startS) {
        lastEndS = termination.elapsedS();
        lastStep = termination.steps();
        if (work > 0) {
            measuredS = MEMORY * measuredS + (lastEndS - startS) / (measuredWork > 0 ? 1 : COLD_SLOWNESS);
            measuredWork = MEMORY * measuredWork + work;
        }
    }

    /** For a quick flight of a whole campaign, with its validation. */
    private double flightS() {
        return expectedWork * (measuredWork > 0 ? measuredS / measuredWork : guessS);
    }

    /** What the search leaves for the last flights. An object that is not flown loses more than a longer search gains. */
    public double reserveS() {
        double wantedS = Math.max(SETTINGS.finishShare() * termination.limitS(), SETTINGS.leastReserved() * flightS());
        return Math.min(Math.min(wantedS, SETTINGS.mostReserved() * flightS()), termination.limitS() / 2);
    }

    /** With less than this left, whatever searches must give way at once. */
    public double leastReserveS() {
        return Math.min(SETTINGS.lastCall() * flightS(), termination.limitS() / 3);
    }

    /** Whether the run is to go on, and has the time for so many quick flights. */
    public boolean hasTimeFor(double flights) {
        return !stopRequested.getAsBoolean() && termination.leftS() > flights * flightS();
    }

    /** The same for flights that only use up the limit, which they never go beyond. */
    public boolean hasTimeToSpareFor(double flights) {
        return termination.used() < termination.total() && hasTimeFor(flights);
    }

    /**
     * Whether the search should pause for a flight of its best plan, so that the result keeps up with it.
     *
     * @param leadMeur by how much that plan is cheaper than the last that flew whole
     * @param gainMeur and than no campaign at all
     * @param cutFlights so many flights in a row were cut short, and each makes the pause longer
     */
    public boolean isDue(double lossMeur, double leadMeur, double gainMeur, int cutFlights) {
        double stakeMeur = Math.min(lossMeur, SETTINGS.gainShare() * gainMeur);
        boolean farBehind = cutFlights <= 1 && leadMeur > SETTINGS.farBehind() * lossMeur;
        double pauses = Math.max(1, cutFlights);
        boolean rested =
                termination.elapsedS() - lastEndS > pauses * (farBehind ? 1 : SETTINGS.flightsApart()) * flightS();
        boolean overdue = (double) (termination.steps() - lastStep) > pauses * SETTINGS.stepsApart();
        return termination.leftS() > reserveS() + flightS()
                && ((rested && leadMeur > SETTINGS.worthFlying() * stakeMeur)
                        || (overdue && leadMeur > SETTINGS.worthFlying() * (lossMeur + leadMeur)));
    }

    /**
     * A flight that began with no campaign goes on past the limit, since a part of one is worth far less than the whole. A
     * stop waits for a quick flight alone.
     */
    boolean abandons(int effort, boolean hadCampaign) {
        return hadCampaign
                && (termination.leftS() < 0 || (effort > FlyAndRepair.QUICK_EFFORT && stopRequested.getAsBoolean()));
    }
}
