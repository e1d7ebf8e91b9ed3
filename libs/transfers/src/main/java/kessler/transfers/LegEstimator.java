package kessler.transfers;

import java.util.Optional;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.transfers.spi.LegEstimate;

/**
 * Estimates what a leg will cost once its epochs are tuned and it is flown, in about a microsecond or less. Thread-safe.
 */
public final class LegEstimator {
    private final Pairs pairs;

    /** Under the earth model, objects are then taken to have no known mass or decay. */
    public LegEstimator(Rules rules) {
        pairs = new Pairs(rules, Optional.empty());
    }

    public LegEstimator(Catalogue catalogue, Rules rules) {
        pairs = new Pairs(rules, Optional.of(catalogue));
    }

    public double estimateMps(Debris from, Debris to, double departureMjd2000, double arrivalMjd2000) {
        return pair(from, to).estimateMps(departureMjd2000, arrivalMjd2000);
    }

    /** For many estimates between the same two objects. */
    public Pair pair(Debris from, Debris to) {
        return new Pair(pairs.modelFor(from, to).between(from, to));
    }

    /** The legs from one object to another. */
    public static final class Pair {
        private final LegEstimate estimate;

        private Pair(LegEstimate estimate) {
            this.estimate = estimate;
        }

        public double estimateMps(double departureMjd2000, double arrivalMjd2000) {
            return estimate.estimateMps(departureMjd2000, arrivalMjd2000);
        }

        /** About the most by which a dear leg's estimate can change when both its epochs move by a day. */
        public double steepestMpsPerDay() {
            return estimate.steepestMpsPerDay();
        }
    }
}
