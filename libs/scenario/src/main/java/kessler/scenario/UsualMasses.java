package kessler.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import kessler.motion.Apsides;
import kessler.orbits.Debris;
import kessler.orbits.Kit;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;

/**
 * The masses that estimates take a servicer to have, since the search asks for a leg before it knows the mission. Those of
 * a launch follow from its work and not from its tank, so that a larger tank changes no estimate.
 *
 * @param typicalKg at which drag is priced
 * @param heaviestKg for which an electric engine's time is allowed
 */
public record UsualMasses(double typicalKg, double heaviestKg) {
    private static final int USUAL_STOPS = 6;
    private static final double USUAL_LEG_MPS = 250;
    private static final double USUAL_TOW_MPS = 300;
    private static final double USUAL_END_M = 900_000;

    /** No servicer is taken to start with more than this many times its mass without propellant. */
    private static final double MOST_MASS_RATIO = 2;

    static UsualMasses of(Scenario scenario) {
        Rules rules = scenario.rules();

        List<Spending.Line> lines = new ArrayList<>();
        scenario.catalogue().debris().stream()
                .map(Debris::id)
                .sorted(Comparator.comparingDouble(id -> -scenario.massKg(id).orElse(0)))
                .filter(scenario.targets()::contains)
                .limit(rules.find(RuleKey.MAX_KITS).orElse(USUAL_STOPS))
                .map(id -> scenario.stop(id, rules.windowStartMjd2000()).withTow(rules.tows() ? USUAL_TOW_MPS : 0))
                .filter(stop -> Double.isFinite(stop.kit().massKg()))
                .forEach(stop -> lines.add(new Spending.Line(USUAL_LEG_MPS, stop)));
        double dryKg = rules.dryMassKg();
        Apsides high = new Apsides(rules.windowStartMjd2000(), USUAL_END_M, USUAL_END_M, Math.PI / 2);
        Kit ownKit = scenario.disposals().ownKit(high, dryKg);
        ownKit = Double.isFinite(ownKit.massKg()) ? ownKit : Kit.NONE;
        double heaviestKg = dryKg;
        for (Vehicle vehicle : scenario.vehicles()) {
            MassBudget load = vehicle.needs(new Spending(
                    lines.subList(0, Math.min(lines.size(), rules.tows() ? USUAL_STOPS : vehicle.mostKits())),
                    USUAL_LEG_MPS,
                    ownKit));
            heaviestKg = Math.max(
                    heaviestKg,
                    vehicle.isLaunched()
                            ? Math.min(
                                    load.startKg(), Math.min(vehicle.mostStartKg(), MOST_MASS_RATIO * load.emptyKg()))
                            : load.emptyKg() + vehicle.tankKg());
        }
        return new UsualMasses(Math.sqrt(dryKg * heaviestKg), heaviestKg);
    }
}
