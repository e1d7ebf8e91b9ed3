package kessler.scenario;

import java.util.Optional;
import java.util.OptionalInt;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;

/**
 * Who flies a mission: any new launch, or one servicer in orbit.
 *
 * @param servicer its place in the rules' in_orbit, from 0; empty for a launch
 * @param ledger with the rules' margin
 */
public record Vehicle(OptionalInt servicer, Rules rules, Ledger ledger) {
    public static Vehicle of(OptionalInt servicer, Rules rules) {
        return new Vehicle(servicer, rules, Ledger.withMargin(rules));
    }

    /** How a servicer in orbit starts. */
    public Optional<Servicer> start() {
        return servicer.isEmpty()
                ? Optional.empty()
                : Optional.of(rules.get(RuleKey.IN_ORBIT).get(servicer.getAsInt()));
    }

    public boolean isLaunched() {
        return servicer.isEmpty();
    }

    /** The propellant that there can be. */
    public double tankKg() {
        return start().map(Servicer::propellantKg).orElse(rules.maxPropellantKg());
    }

    public int mostKits() {
        return start().map(Servicer::kits)
                .or(() -> rules.find(RuleKey.MAX_KITS))
                .orElse(Integer.MAX_VALUE);
    }

    public double mostStartKg() {
        return rules.find(RuleKey.MAX_LAUNCH_MASS_KG).filter(kg -> isLaunched()).orElse(Double.POSITIVE_INFINITY);
    }

    public double lifeDays() {
        return rules.find(RuleKey.SERVICER_LIFE_DAYS).orElse(Double.POSITIVE_INFINITY);
    }

    public double earliestMjd2000() {
        return Math.max(
                rules.windowStartMjd2000(), start().map(Servicer::dateMjd2000).orElse(Double.NEGATIVE_INFINITY));
    }

    /** The life of a servicer in orbit runs from its date, whenever it starts. */
    public double latestMjd2000() {
        return Math.min(
                rules.windowEndMjd2000(),
                lifeDays() + start().map(Servicer::dateMjd2000).orElse(Double.POSITIVE_INFINITY));
    }

    /** What a servicer in orbit still carries when it has used so many kits. One that is not sized for an object is empty. */
    public double spareKitsKg(int used) {
        return isLaunched()
                ? 0
                : Math.max(0, mostKits() - used)
                        * rules.find(RuleKey.KIT_MASS_KG).orElseGet(() -> rules.get(RuleKey.KIT_FIXED_MASS_KG));
    }

    /** The least with which this can be flown, margin included. */
    public MassBudget needs(Spending spending) {
        int used = (int) spending.lines().stream()
                .filter(line -> !rules.tows() || !line.stop().kit().equals(Kit.NONE))
                .count();
        double keptKg = spareKitsKg(used) + spending.ownKit().massKg();
        double kitsKg = keptKg
                + spending.lines().stream()
                        .mapToDouble(line -> line.stop().kit().massKg())
                        .sum();
        double startKg = ledger.startKg(rules.dryMassKg() + keptKg, spending);
        return new MassBudget(
                rules.dryMassKg(),
                isLaunched() ? used : Math.max(used, mostKits()),
                kitsKg,
                startKg - rules.dryMassKg() - kitsKg);
    }

    /** What a launch carries, or what a servicer in orbit would need. */
    public MassBudget needs(Mission mission) {
        return isLaunched() ? carries(mission) : needs(Spending.of(mission));
    }

    public MassBudget carries(Mission mission) {
        MassBudget least = needs(Spending.of(mission));
        return least.withPropellant(mission.launchMassKg() - least.emptyKg());
    }

    /** The first rule that such a load breaks. */
    public Optional<RuleKey<?>> brokenBy(MassBudget load) {
        if (load.kits() > mostKits()) {
            return Optional.of(isLaunched() ? RuleKey.MAX_KITS : RuleKey.IN_ORBIT);
        }
        if (load.propellantKg() > tankKg()) {
            return Optional.of(isLaunched() ? RuleKey.MAX_PROPELLANT_KG : RuleKey.IN_ORBIT);
        }
        return load.startKg() > mostStartKg() ? Optional.of(RuleKey.MAX_LAUNCH_MASS_KG) : Optional.empty();
    }
}
