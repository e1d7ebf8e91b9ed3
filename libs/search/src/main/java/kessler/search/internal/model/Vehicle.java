package kessler.search.internal.model;

import kessler.orbits.Rules;

/** The rocket equation for a mission of which only the total Δv is known: the kits are taken to go evenly. */
public final class Vehicle {
    private Vehicle() {}

    public static double launchMassKg(Rules rules, int stops, double deltaVMps) {
        double ratio = Math.min(50, deltaVMps / rules.exhaustSpeedMps());
        double kits = stops < 2 || ratio < 1e-9
                ? stops
                : Math.expm1(ratio * stops / (stops - 1)) / Math.expm1(ratio / (stops - 1));
        return rules.dryMassKg() * Math.exp(ratio) + rules.kitMassKg() * kits;
    }

    public static double propellantKg(Rules rules, int stops, double launchMassKg) {
        return launchMassKg - rules.dryMassKg() - stops * rules.kitMassKg();
    }

    public static double costMeur(Rules rules, int stops, double deltaVMps) {
        return rules.missionCostMeur(launchMassKg(rules, stops, deltaVMps));
    }

    public static boolean canFly(Rules rules, int stops, double deltaVMps) {
        return propellantKg(rules, stops, launchMassKg(rules, stops, deltaVMps)) <= rules.maxPropellantKg();
    }

    /** The Δv of a full tank with no kits. */
    public static double mostDeltaVMps(Rules rules) {
        return rules.exhaustSpeedMps() * Math.log1p(rules.maxPropellantKg() / rules.dryMassKg());
    }
}
