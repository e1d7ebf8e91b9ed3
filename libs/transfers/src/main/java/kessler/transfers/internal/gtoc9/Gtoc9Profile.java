package kessler.transfers.internal.gtoc9;

import java.util.List;
import java.util.Optional;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.scenario.Scenario;
import kessler.transfers.model.MissionProfile;

/** A GTOC9 mission begins at its first debris, leaves a kit at each, and ends at its last with empty tanks. */
public final class Gtoc9Profile implements MissionProfile {
    /** Keeps the rocket equation finite for a hopeless mission. */
    private static final double MOST_EXHAUST_SPEEDS = 50;

    private final Gtoc9Missions missions;
    private final Rules rules;

    public Gtoc9Profile(Scenario scenario) {
        missions = new Gtoc9Missions(scenario);
        rules = scenario.rules();
    }

    @Override
    public Passage launch(Debris first, double arrivalMjd2000) {
        return Passage.NONE;
    }

    @Override
    public Passage end(Debris last, double arrivalMjd2000) {
        return Passage.NONE;
    }

    @Override
    public int mostStops() {
        return Integer.MAX_VALUE;
    }

    /** Only the total Δv is known, so the kits are taken to go evenly. */
    @Override
    public double launchMassKg(int stops, double deltaVMps) {
        double ratio = Math.min(MOST_EXHAUST_SPEEDS, deltaVMps / rules.exhaustSpeedMps());
        double kits = stops < 2 || ratio < 1e-9
                ? stops
                : Math.expm1(ratio * stops / (stops - 1)) / Math.expm1(ratio / (stops - 1));
        return rules.dryMassKg() * Math.exp(ratio) + rules.kitMassKg() * kits;
    }

    @Override
    public double propellantKg(int stops, double launchMassKg) {
        return launchMassKg - rules.dryMassKg() - stops * rules.kitMassKg();
    }

    @Override
    public double propellantKg(Mission mission) {
        return propellantKg(mission.itinerary().visits().size(), mission.launchMassKg());
    }

    @Override
    public double tankKg() {
        return rules.maxPropellantKg();
    }

    @Override
    public double costMeur(int stops, double deltaVMps) {
        return rules.missionCostMeur(launchMassKg(stops, deltaVMps));
    }

    @Override
    public double mostDeltaVMps() {
        return rules.exhaustSpeedMps() * Math.log1p(rules.maxPropellantKg() / rules.dryMassKg());
    }

    @Override
    public List<Double> legsMps(Mission mission) {
        return mission.legDeltaVsMps();
    }

    @Override
    public Optional<Mission> withoutFirst(Mission mission) {
        return Optional.of(missions.between(mission, 1, mission.kits() - 1));
    }

    @Override
    public Optional<Mission> withoutLast(Mission mission) {
        return Optional.of(missions.between(mission, 0, mission.kits() - 2));
    }
}
