package kessler.search.internal.flight;

import java.util.List;
import kessler.orbits.Itinerary;

/** How long flight, or validation, takes on these workers for so much of a campaign. It learns from each time. */
final class Pace {
    /** One unit of work is a leg of so many days. Half of it goes with the leg, and half with its days. */
    private static final double LEG_DAYS = 30;

    /** What came before counts for so much, because cold code and a busy machine both pass. */
    private static final double MEMORY = 0.25;

    /** A first measure is of cold code, and of too little work for all the workers. It may be so many times too slow. */
    private static final double FIRST_TOO_SLOW = 4;

    private final double guessS;
    private double seconds;
    private double work;
    private int measures;

    /** @param guessS the time for one unit of work, until one has been measured */
    Pace(double guessS) {
        this.guessS = guessS;
    }

    static double workOf(List<Itinerary> missions) {
        return missions.stream()
                        .mapToDouble(mission ->
                                mission.visits().size() + (mission.endMjd2000() - mission.startMjd2000()) / LEG_DAYS)
                        .sum()
                / 2;
    }

    void learn(double moreWork, double moreSeconds) {
        work = MEMORY * work + moreWork;
        seconds = MEMORY * seconds + moreSeconds;
        measures += moreWork > 0 ? 1 : 0;
    }

    boolean isMeasured() {
        return work > 0;
    }

    double secondsFor(double someWork) {
        return someWork * (isMeasured() ? seconds / work : guessS);
    }

    /** The same, if all goes well. */
    double leastSecondsFor(double someWork) {
        return secondsFor(someWork) / (measures == 1 ? FIRST_TOO_SLOW : 1);
    }
}
