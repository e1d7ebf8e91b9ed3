package kessler.scenario;

import java.util.Collection;
import kessler.orbits.Epochs;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;

/** What one mission costs, line by line, in MEUR. A servicer in orbit and its kits are paid for, and only its operations cost. */
public record Costs(double launch, double servicer, double kits, double operations) {
    /** The kits are all that are launched, the servicer's own included. */
    public static Costs of(Rules rules, boolean launched, double startKg, int kits, double days) {
        double operations = price(rules, RuleKey.OPERATIONS_MEUR_PER_YEAR) * days / Epochs.YEAR_DAYS;
        if (!launched) {
            return new Costs(0, 0, 0, operations);
        }
        double loadKg = startKg - rules.dryMassKg();
        return new Costs(
                rules.baseCostMeur()
                        + rules.alphaMeurPerKg2() * loadKg * loadKg
                        + price(rules, RuleKey.LAUNCH_MEUR_PER_TONNE) * startKg / 1000,
                price(rules, RuleKey.SERVICER_COST_MEUR),
                price(rules, RuleKey.KIT_COST_MEUR) * kits,
                operations);
    }

    public static Costs of(Rules rules, Mission mission) {
        return of(
                rules,
                mission.isLaunched(),
                mission.launchMassKg(),
                mission.kits() + (mission.last().kit().equals(Kit.NONE) ? 0 : 1),
                mission.endMjd2000() - mission.startMjd2000());
    }

    public static double totalMeur(Rules rules, Collection<Mission> missions) {
        return missions.stream()
                .mapToDouble(mission -> of(rules, mission).totalMeur())
                .sum();
    }

    public double totalMeur() {
        return launch + servicer + kits + operations;
    }

    private static double price(Rules rules, RuleKey<Double> key) {
        return rules.find(key).orElse(0.0);
    }
}
