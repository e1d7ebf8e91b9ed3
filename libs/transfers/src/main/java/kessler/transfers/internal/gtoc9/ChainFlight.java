package kessler.transfers.internal.gtoc9;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import kessler.motion.Ephemeris;
import kessler.motion.Orbit;
import kessler.orbits.Debris;
import kessler.orbits.Rules;
import kessler.transfers.internal.impulsive.AveragedLeg;
import kessler.transfers.internal.impulsive.FlownLeg;
import kessler.transfers.internal.impulsive.LegCosts;
import kessler.transfers.internal.impulsive.LegLimits;
import kessler.transfers.model.LegEstimate;
import kessler.transfers.model.TransferModel;

/**
 * Searches the epochs of a chain of legs, from days down to minutes, and flies it.
 *
 * <p>Within one revolution a leg's cost swings by tens of m/s, as the phase and the difference between osculating and
 * mean elements change. So wide rounds, which find the day, alternate with narrow ones, which find the minute.
 */
final class ChainFlight {
    private static final double[] WIDE_DAYS = {0.5, 0.12, 1.2, 0.25};
    private static final double[] NARROW_DAYS = {0.035, 0.012, 0.004};

    private final Rules rules;
    private final List<Debris> chain;
    private final ChainTiming timing;
    private final List<LegCosts> legs = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);

    ChainFlight(Rules rules, Ephemeris ephemeris, List<Debris> chain, ChainTiming timing) {
        this.rules = rules;
        this.chain = chain;
        this.timing = timing;
        List<Orbit> orbits = chain.stream().map(ephemeris::orbitOf).toList();
        LegLimits limits = new LegLimits(rules.maxDsmPerLeg(), rules.minPericentreM(), false);
        for (int leg = 0; leg + 1 < chain.size(); leg++) {
            legs.add(new LegCosts(limits, orbits.get(leg), orbits.get(leg + 1), AveragedLeg.coarse(limits)));
        }
    }

    /** Moves the epochs by days, on estimates alone. */
    void retimeRoughly(TransferModel model) {
        List<LegEstimate> pairs = new ArrayList<>();
        for (int leg = 0; leg < legs.size(); leg++) {
            pairs.add(model.between(chain.get(leg), chain.get(leg + 1)));
        }
        for (double stepDays : new double[] {1, 0.5, 0.25, 0.125}) {
            double[] shiftsDays = new double[13];
            for (int index = 1; index < shiftsDays.length; index++) {
                int steps = (index + 1) / 2;
                shiftsDays[index] = (index % 2 == 0 ? stepDays : -stepDays) * steps;
            }
            timing.improve(
                    shiftsDays, (leg, departure, arrival) -> pairs.get(leg).estimateMps(departure, arrival));
        }
    }

    /** One thorough round, for a single leg whose epochs have about a revolution of room. */
    void scan(double reachDays) {
        round(reachDays, 3 * eachSide());
    }

    /** Each wide round is followed by a narrow one; the last rounds are all narrow. */
    void retime(int wideRounds) {
        round(NARROW_DAYS[0]);
        for (int index = 0; index < wideRounds; index++) {
            round(WIDE_DAYS[index % WIDE_DAYS.length]);
            round(NARROW_DAYS[index % NARROW_DAYS.length]);
        }
        for (int index = 0; index <= wideRounds / 8; index++) {
            round(NARROW_DAYS[1]);
            round(NARROW_DAYS[2]);
        }
    }

    /**
     * Every leg, or nothing in the place of one that will not fly. The legs are flown side by side, and all again at
     * other epochs if one disappoints.
     *
     * @param dearShare how much dearer than expected a leg may come out
     */
    List<Optional<FlownLeg>> fly(double dearShare) {
        for (int attempt = 0; ; attempt++) {
            double[] expectedMps = IntStream.range(0, legs.size())
                    .mapToDouble(leg -> legs.get(leg).costMps(timing.departureMjd2000(leg), timing.arrivalMjd2000(leg)))
                    .toArray();
            List<Optional<FlownLeg>> flown = IntStream.range(0, legs.size())
                    .parallel()
                    .mapToObj(leg -> legs.get(leg).fly(timing.departureMjd2000(leg), timing.arrivalMjd2000(leg)))
                    .toList();
            boolean failed = flown.stream().anyMatch(Optional::isEmpty);
            boolean dear = !failed
                    && IntStream.range(0, legs.size())
                            .anyMatch(leg ->
                                    flown.get(leg).orElseThrow().deltaVMps() > (1 + dearShare) * expectedMps[leg] + 1);
            if (attempt == 8 || (!failed && (!dear || attempt >= 2))) {
                return flown;
            }
            round(failed && attempt >= 2 ? WIDE_DAYS[attempt % WIDE_DAYS.length] : NARROW_DAYS[1 - attempt % 2]);
        }
    }

    private void round(double reachDays) {
        round(reachDays, eachSide());
    }

    /** With few manoeuvres the cost is far more jagged, because the end burns cannot wait for a better place. */
    private int eachSide() {
        return rules.maxDsmPerLeg() == 0 ? 6 : rules.maxDsmPerLeg() == 1 ? 3 : 2;
    }

    private void round(double reachDays, int eachSide) {
        if (!timing.hasRoom(reachDays)) {
            return;
        }
        double[] shiftsDays = new double[2 * eachSide + 1];
        for (int index = 1; index < shiftsDays.length; index++) {
            int stratum = (index - 1) / 2;
            double share = (stratum + random.nextDouble(0.4, 1)) / eachSide;
            shiftsDays[index] = (index % 2 == 0 ? reachDays : -reachDays) * share;
        }
        timing.improve(shiftsDays, (leg, departure, arrival) -> legs.get(leg).costMps(departure, arrival));
    }
}
