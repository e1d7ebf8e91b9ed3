package kessler.scenario;

import kessler.orbits.Earth;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;

/**
 * The planner's one account of a servicer's mass: the rocket equation over burns and stops, backwards to size a mission
 * and forwards to fly it. The validator keeps its own.
 *
 * @param proximityExhaustMps of the thrusters that approach and capture
 */
public record Ledger(double exhaustMps, double proximityExhaustMps) {
    /** Beyond so many exhaust speeds the mass grows linearly, so that a hopeless mission's stays finite. */
    private static final double MOST_EXHAUST_SPEEDS = 50;

    /** Of what is really burnt. */
    public static Ledger of(Rules rules) {
        return new Ledger(
                rules.exhaustSpeedMps(),
                rules.isElectric() ? rules.get(RuleKey.PROXIMITY_ISP_S) * Earth.G0_MPS2 : rules.exhaustSpeedMps());
    }

    /** As if every Δv were larger by the rules' margin. */
    public static Ledger withMargin(Rules rules) {
        Ledger plain = of(rules);
        double factor = 1 + rules.find(RuleKey.DV_MARGIN).orElse(0.0);
        return new Ledger(plain.exhaustMps / factor, plain.proximityExhaustMps / factor);
    }

    /** The servicer's mass before a burn, over that after it, with nothing in tow. */
    public double growth(double deltaVMps) {
        double ratio = deltaVMps / exhaustMps;
        return ratio < MOST_EXHAUST_SPEEDS
                ? Math.exp(ratio)
                : Math.exp(MOST_EXHAUST_SPEEDS) * (1 + ratio - MOST_EXHAUST_SPEEDS);
    }

    public double afterKg(double beforeKg, double deltaVMps, double towedKg) {
        return beforeKg + (beforeKg + towedKg) * Math.expm1(-deltaVMps / exhaustMps);
    }

    /** After the proximity work, and with the kit gone. */
    public double afterStayKg(double arrivalKg, Stop stop) {
        return arrivalKg * Math.exp(-stop.proximityMps() / proximityExhaustMps)
                - stop.kit().massKg();
    }

    /** On arrival, for a servicer that has this mass when the stay and any tow are over. */
    public double beforeKg(double afterKg, Stop stop) {
        double fittedKg = afterKg + (afterKg + stop.towedKg()) * (growth(stop.towMps()) - 1);
        return (fittedKg + stop.kit().massKg()) * Math.exp(stop.proximityMps() / proximityExhaustMps);
    }

    public double startKg(double endKg, Spending spending) {
        double massKg = endKg * growth(spending.disposalMps());
        for (int index = spending.lines().size() - 1; index >= 0; index--) {
            Spending.Line line = spending.lines().get(index);
            massKg = beforeKg(massKg, line.stop()) * growth(line.approachMps());
        }
        return massKg;
    }

    public double endKg(double startKg, Spending spending) {
        double massKg = startKg;
        for (Spending.Line line : spending.lines()) {
            Stop stop = line.stop();
            massKg = afterKg(afterStayKg(afterKg(massKg, line.approachMps(), 0), stop), stop.towMps(), stop.towedKg());
        }
        return afterKg(massKg, spending.disposalMps(), 0);
    }

    /** From the first arrival at so many like stops, with like legs between them, to this mass after the last. */
    public double beforeKg(double afterKg, Stop each, int stops, double legMps) {
        double legGrowth = growth(legMps);
        double fixedKg = beforeKg(0, each);
        double stopGrowth = beforeKg(1, each) - fixedKg;
        double massKg = afterKg;
        for (int stop = 0; stop < stops; stop++) {
            massKg = fixedKg + stopGrowth * massKg * (stop == 0 ? 1 : legGrowth);
        }
        return massKg;
    }
}
