package kessler.transfers.internal.electric;

import kessler.orbits.Earth;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;

/** An electric thruster, and the limits on when it may fire. */
record Thruster(double thrustN, double exhaustMps, double dutyCycle, boolean firesInEclipse) {
    /** A strong thruster fires for less of each revolution, so that averaging over one revolution still holds. */
    private static final double MOST_PER_REVOLUTION_MPS = 4;

    /** About a day's worth: a longer train would fall out of step with the orbit and the shadow. */
    static final double LONGEST_TRAIN_S = 0.98 * Earth.DAY_S;

    private static final double MOST_PER_TRAIN_MPS = 6;

    static Thruster of(Rules rules) {
        return new Thruster(
                rules.get(RuleKey.THRUST_N),
                rules.exhaustSpeedMps(),
                rules.get(RuleKey.DUTY_CYCLE),
                rules.get(RuleKey.THRUST_IN_ECLIPSE));
    }

    Thruster withThrust(double otherN) {
        return new Thruster(otherN, exhaustMps, dutyCycle, firesInEclipse);
    }

    /**
     * The share of each revolution that the pulses may fill. It is a little under the duty cycle, because a day may
     * begin and end in the thrusting parts of two revolutions, which adds up to 2 s (1 - s) periods to a share s.
     */
    double share(double massKg, double periodS) {
        double ends = Math.min(2 * periodS / Earth.DAY_S, 1);
        double dutiful = 2 * dutyCycle / (1 + ends + Math.sqrt((1 + ends) * (1 + ends) - 4 * ends * dutyCycle));
        return Math.min(dutiful, MOST_PER_REVOLUTION_MPS * massKg / (thrustN * periodS));
    }

    /** The share of the time for which a plan can count on thrust at this radius, wherever the Sun is. */
    double steadyShare(double massKg, double radiusM) {
        double periodS = 2 * Math.PI * radiusM * Math.sqrt(radiusM / Earth.MU_M3_PER_S2);
        return Math.min(share(massKg, periodS), Daylight.USABLE_SHARE * Daylight.leastShare(this, radiusM));
    }

    /** How many revolutions one train may last, if its pulses fill this share of each. */
    int revolutionsPerTrain(double massKg, double periodS, double share) {
        double perRevolutionMps = thrustN / massKg * periodS * share;
        return (int) Math.max(1, Math.min(LONGEST_TRAIN_S / periodS, MOST_PER_TRAIN_MPS / perRevolutionMps));
    }

    double massAfterKg(double massKg, double dvMps) {
        return massKg * Math.exp(-dvMps / exhaustMps);
    }
}
