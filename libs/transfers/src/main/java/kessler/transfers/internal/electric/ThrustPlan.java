package kessler.transfers.internal.electric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import kessler.orbits.Earth;
import org.hipparchus.util.MathArrays;

/**
 * The thrust that takes a spacecraft from where it is now to a target for the least Δv, under the averaged dynamics.
 *
 * <p>Each round flies the planned thrust in mean elements, makes the problem linear about that path, and solves it by
 * {@link Costates}. The first stage is the next train. The later ones count on a little less than the whole thrust,
 * which is the reserve that puts right what averaging gets wrong.
 */
final class ThrustPlan {
    /** The share of the thrust that a plan usually counts on. */
    static final double USABLE_THRUST = 0.96;

    /** The band of the primer's length over which the throttle opens; a wide one leads a first guess in. */
    private static final double BAND = 0.1;

    private static final double[] FIRST_BANDS = {1, 0.3};
    private static final int MOST_ROUNDS = 14;
    private static final int FREE_ROUNDS = 2;
    private static final double SETTLED_MPS = 0.3;

    /** Flight takes out a miss of this size, if the rounds have not. */
    private static final double UNSETTLED_MPS = 30;

    /** A plan that falls further short of its target than this will not close. */
    private static final double MOST_SHORTFALL_MPS = 0.4;

    /** The last trains are planned weaker still, down to this share, since little time is left to correct them. */
    private static final double LAST_USABLE_THRUST = 0.6;

    private static final double TAPER_TRAINS = 5;

    /**
     * A stage counts on the share of its thrust that two pulses can earn, to this power, since they also miss its side
     * effects. Each round moves it part of the way to that figure, so that the rounds settle.
     */
    private static final double FIDELITY_POWER = 1.5;

    private static final double FIDELITY_STEP = 0.5;

    /** Stages are one train long at the end, and grow by this share of the time to it, up to a share of the whole. */
    private static final double STAGE_GROWTH = 0.15;

    private static final double LONGEST_STAGE_SHARE = 1 / 70.0;

    /** Nor will one that goes further under the floor than this. */
    private static final double MOST_BREACH_M = 1000;

    private static final double LOST_MPS = 10;

    /** The steps by which a train's price of height is raised. */
    private static final double FIRST_PREMIUM = 0.01;

    private static final double LAST_PREMIUM = 100;
    private static final double PREMIUM_GROWTH = 1.5;

    private final Thruster thruster;
    private final double usableThrust;
    private final DoubleUnaryOperator floorM;
    private final double lastThrustMjd2000;
    private final double endMjd2000;
    private final List<Stage> stages = new ArrayList<>();

    private double[] prices = new double[NodalOrbit.ELEMENTS];
    private Craft now;
    private int revolutions;
    private NodalOrbit[] middles = {};
    private NodalOrbit end;
    private NodalOrbit[] ends = {};
    private double leastClearanceM;
    private boolean floorBinds;

    /**
     * Where many timings cost the same, each new linearisation may favour another, and the rounds never settle. They
     * then keep one linearisation, and only take out what it misses.
     */
    private boolean swings;

    /**
     * @param usableThrust the share of the thrust that the later stages count on
     * @param floorM the least distance of the mean perigee from the Earth's centre, by epoch
     */
    ThrustPlan(
            Thruster thruster,
            double usableThrust,
            Craft start,
            DoubleUnaryOperator floorM,
            double lastThrustMjd2000,
            double endMjd2000) {
        this.thruster = thruster;
        this.usableThrust = usableThrust;
        this.floorM = floorM;
        this.lastThrustMjd2000 = lastThrustMjd2000;
        this.endMjd2000 = endMjd2000;
        now = start;
        end = start.orbit();
        double days = lastThrustMjd2000 - start.mjd2000();
        for (double back = 0; back < days; ) {
            stages.add(0, new Stage(lastThrustMjd2000 - back));
            back += Math.max(trainDays(), Math.min(STAGE_GROWTH * back, LONGEST_STAGE_SHARE * days));
        }
        moveTo(start);
    }

    /** Whether a craft has time for a train of one revolution, with a revolution to spare for its wait. */
    static boolean fits(Craft craft, double lastThrustMjd2000) {
        return (lastThrustMjd2000 - craft.mjd2000()) * Earth.DAY_S
                > 2 * craft.orbit().periodS();
    }

    boolean hasRoomFor(Craft craft) {
        return fits(craft, lastThrustMjd2000);
    }

    /** Starts from this craft, with the thrust that was planned from its epoch on. */
    void moveTo(Craft craft) {
        now = craft;
        stages.removeIf(stage -> stage.endMjd2000 <= craft.mjd2000());
        double periodDays = craft.orbit().periodS() / Earth.DAY_S;
        double leftDays = lastThrustMjd2000 - craft.mjd2000();
        double days = Math.min(Thruster.LONGEST_TRAIN_S / Earth.DAY_S, Math.max(trainDays(), STAGE_GROWTH * leftDays));
        revolutions = (int) Math.max(1, Math.min(Math.rint(days / periodDays), Math.floor(leftDays / periodDays)));
        Stage train = new Stage(craft.mjd2000() + revolutions * periodDays);
        stages.stream().findFirst().ifPresent(next -> train.toll = next.toll);
        double from = craft.mjd2000();
        while (!stages.isEmpty() && stages.get(0).endMjd2000 <= train.endMjd2000) {
            from = stages.get(0).endMjd2000;
            stages.remove(0).give(train, 1);
        }
        if (!stages.isEmpty()) {
            stages.get(0).give(train, (train.endMjd2000 - from) / (stages.get(0).endMjd2000 - from));
        }
        stages.add(0, train);
        flyAveraged();
    }

    /** Plans from nothing, and says whether the target is within reach. */
    boolean open(Target target) {
        for (double band : FIRST_BANDS) {
            layOut();
            linearise(target);
            solve(target, band);
            flyAveraged();
        }
        return settle(target);
    }

    /** Plans for a target near the last one, and says whether it is within reach. */
    boolean settle(Target target) {
        double lastMissMps = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            if (round == 0 || !swings) {
                layOut();
                linearise(target);
            }
            solve(target, BAND);
            flyAveraged();
            double missMps = MathArrays.safeNorm(target.missMps(end, secondsLeft()));
            double allowedMps = round + 1 < MOST_ROUNDS ? SETTLED_MPS : UNSETTLED_MPS;
            if (missMps < allowedMps + Costates.shortfallMps(prices) && leastClearanceM > -MOST_BREACH_M) {
                return Costates.shortfallMps(prices) < MOST_SHORTFALL_MPS;
            }
            swings |= round >= FREE_ROUNDS && missMps > lastMissMps;
            lastMissMps = missMps;
        }
        return false;
    }

    /**
     * One round, which is enough after one train. Returns the pulses of the next. Where two pulses follow the plan so
     * poorly that they would take the perigee under this radius, height is priced up until they do not.
     */
    List<Arc> nextTrain(Target target, double lowestPerigeeM) {
        layOut();
        linearise(target);
        solve(target, BAND);
        Stage train = stages.get(0);
        for (double premium = FIRST_PREMIUM; train.dvMps > 0 && premium < LAST_PREMIUM; premium *= PREMIUM_GROWTH) {
            List<Arc> arcs = PulseChoice.of(train.revolution);
            double[] effectsMps = Arc.effects(arcs, train.capacityMps * revolutions() / revolutions);
            NodalOrbit before = now.orbit().drifted(secondsOf(0) * revolutions() / revolutions / 2);
            if (before.changedBy(effectsMps).perigeeM() >= Math.min(lowestPerigeeM, before.perigeeM())) {
                return arcs;
            }
            train.favourPerigee(before.changedBy(effectsMps), premium, BAND);
        }
        return List.of();
    }

    /** Whether the target has slipped too far out of reach for a closure to make up. */
    boolean isLost() {
        return !(Costates.shortfallMps(prices) < LOST_MPS);
    }

    Thruster thruster() {
        return thruster;
    }

    Craft start() {
        return now;
    }

    /** How many revolutions the next train lasts. */
    int revolutions() {
        double share = stages.get(0).revolution.thrustShare();
        return Math.min(
                revolutions,
                thruster.revolutionsPerTrain(now.massKg(), now.orbit().periodS(), share));
    }

    /** When to look again, if the next train is empty. */
    double idleUntilMjd2000() {
        return stages.get(stages.size() > 1 && stages.get(1).dvMps == 0 ? 1 : 0).endMjd2000;
    }

    NodalOrbit end() {
        return end;
    }

    double dvMps() {
        return stages.stream().mapToDouble(stage -> stage.dvMps).sum();
    }

    private void flyAveraged() {
        middles = new NodalOrbit[stages.size()];
        ends = new NodalOrbit[stages.size()];
        NodalOrbit orbit = now.orbit();
        leastClearanceM = Double.POSITIVE_INFINITY;
        for (int index = 0; index < middles.length; index++) {
            Stage stage = stages.get(index);
            double seconds = secondsOf(index);
            NodalOrbit before = orbit.drifted(seconds / 2);
            NodalOrbit after = before.changedBy(stage.effectsMps);
            orbit = after.drifted(seconds / 2);
            middles[index] = before.halfwayTo(after);
            ends[index] = orbit;
            leastClearanceM = Math.min(leastClearanceM, orbit.perigeeM() - floorM.applyAsDouble(stage.endMjd2000));
        }
        end = orbit.drifted((endMjd2000 - stages.get(middles.length - 1).endMjd2000) * Earth.DAY_S);
    }

    /** Gives each stage the daylight and the thrust that it has on the present path. */
    private void layOut() {
        double massKg = now.massKg();
        double trainDays = trainDays();
        for (int index = 0; index < middles.length; index++) {
            Stage stage = stages.get(index);
            double seconds = secondsOf(index);
            double middleMjd2000 = stage.endMjd2000 - seconds / 2 / Earth.DAY_S;
            double taper = Math.min(1, (lastThrustMjd2000 - middleMjd2000) / (TAPER_TRAINS * trainDays));
            double usable = index == 0 ? 1 : LAST_USABLE_THRUST + taper * (usableThrust - LAST_USABLE_THRUST);
            if (index > 0) {
                double fidelity = Math.pow(stage.revolution.twoPulseShare(), FIDELITY_POWER);
                stage.fidelity += FIDELITY_STEP * (fidelity - stage.fidelity);
            }
            stage.capacityMps = stage.fidelity * usable * thruster.thrustN() / massKg * seconds;
            NodalOrbit orbit = index == 0 ? now.orbit().drifted(seconds / 2) : middles[index];
            Daylight daylight =
                    Daylight.of(thruster, orbit, middleMjd2000, index == 0 ? seconds : Thruster.LONGEST_TRAIN_S);
            double share = thruster.share(massKg, orbit.periodS());
            stage.revolution.layOut(
                    daylight, index == 0 ? share : Math.min(share, Daylight.USABLE_SHARE * daylight.share()));
            massKg = thruster.massAfterKg(massKg, stage.dvMps);
        }
    }

    private void linearise(Target target) {
        double[][] conditions = target.conditions(end, secondsLeft());
        Leverage leverage = new Leverage();
        leverage.goBack(end, (endMjd2000 - stages.get(middles.length - 1).endMjd2000) * Earth.DAY_S);
        for (int index = middles.length - 1; index >= 0; index--) {
            Stage stage = stages.get(index);
            stage.lastTurn = leverage.apsisTurn();
            leverage.goBack(middles[index], secondsOf(index) / 2);
            stage.linearise(middles[index], leverage, conditions);
            leverage.goBack(middles[index], secondsOf(index) / 2);
        }
    }

    /** The floor is left out until a path has gone under it, which most never do. */
    private void solve(Target target, double band) {
        for (int index = 0; index < ends.length; index++) {
            Stage stage = stages.get(index);
            stage.measureHeight(ends[index], floorM.applyAsDouble(stage.endMjd2000));
        }
        floorBinds |= leastClearanceM < 0;
        prices = new Costates(stages, target.missMps(end, secondsLeft()), floorBinds, band).solve(prices);
    }

    private double secondsOf(int index) {
        return (stages.get(index).endMjd2000 - (index == 0 ? now.mjd2000() : stages.get(index - 1).endMjd2000))
                * Earth.DAY_S;
    }

    private double secondsLeft() {
        return (endMjd2000 - now.mjd2000()) * Earth.DAY_S;
    }

    /** How long a train at full thrust lasts. */
    private double trainDays() {
        double periodS = now.orbit().periodS();
        double share = thruster.share(now.massKg(), periodS);
        return thruster.revolutionsPerTrain(now.massKg(), periodS, share) * periodS / Earth.DAY_S;
    }
}
