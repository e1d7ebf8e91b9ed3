package kessler.messages.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Servicer;
import kessler.orbits.Visit;
import kessler.scenario.MassBudget;
import kessler.scenario.Vehicle;

/** The rules that a mission is up against, so that relaxing one could give a better campaign. */
final class BindingLimits {
    /** A limit binds from this share of it on. The search's grid and reserves keep a mission a little short of each. */
    private static final double FULL = 0.9;

    private BindingLimits() {}

    static List<String> of(Mission mission, Vehicle vehicle) {
        Rules rules = vehicle.rules();
        MassBudget load = vehicle.needs(mission);
        List<Double> kitsKg = mission.parts(Segment.Phase.STAY).stream()
                .map(stay -> stay.segments().get(0).kit().massKg())
                .filter(kg -> kg > 0)
                .toList();
        double anotherKitKg = kitsKg.stream().min(Double::compare).orElse(0.0);
        double nearDays = (1 - FULL) * rules.maxLegDays();
        double livedDays = mission.endMjd2000()
                - vehicle.start().map(Servicer::dateMjd2000).orElse(mission.startMjd2000());
        Map<RuleKey<?>, Boolean> binds = new LinkedHashMap<>();
        binds.put(RuleKey.MAX_KITS, !kitsKg.isEmpty() && kitsKg.size() >= vehicle.mostKits());
        binds.put(RuleKey.MAX_PROPELLANT_KG, load.propellantKg() >= FULL * vehicle.tankKg());
        binds.put(
                RuleKey.MAX_LAUNCH_MASS_KG,
                load.startKg() + anotherKitKg > vehicle.mostStartKg()
                        || load.startKg() >= FULL * vehicle.mostStartKg());
        binds.put(RuleKey.SERVICER_LIFE_DAYS, livedDays >= FULL * vehicle.lifeDays());
        binds.put(RuleKey.MAX_LEG_DAYS, longestLegDays(mission) >= FULL * rules.maxLegDays());
        binds.put(
                RuleKey.WINDOW_START,
                vehicle.isLaunched() && mission.startMjd2000() < rules.windowStartMjd2000() + nearDays);
        binds.put(RuleKey.WINDOW_END, mission.endMjd2000() > rules.windowEndMjd2000() - nearDays);
        return binds.entrySet().stream()
                .filter(Map.Entry::getValue)
                .map(limit -> limit.getKey().name())
                .toList();
    }

    private static double longestLegDays(Mission mission) {
        double longestDays = 0;
        double previousMjd2000 = mission.startMjd2000();
        for (Visit visit : mission.itinerary().visits()) {
            longestDays = Math.max(longestDays, visit.arrivalMjd2000() - previousMjd2000);
            previousMjd2000 = visit.arrivalMjd2000();
        }
        return longestDays;
    }
}
