package kessler.transfers.internal.gtoc9;

import java.util.Optional;
import java.util.OptionalInt;
import kessler.orbits.Debris;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.scenario.Ledger;
import kessler.scenario.MassBudget;
import kessler.scenario.Scenario;
import kessler.scenario.Stop;
import kessler.scenario.Vehicle;
import kessler.transfers.model.MissionProfile;

/** A GTOC9 mission begins at its first debris, leaves a kit at each, and ends at its last with empty tanks. */
public final class Gtoc9Profile implements MissionProfile {
    private final Scenario scenario;
    private final Vehicle vehicle;
    private final Gtoc9Missions missions;
    private final Stop usual;

    public Gtoc9Profile(Scenario scenario) {
        this.scenario = scenario;
        vehicle = scenario.vehicle(OptionalInt.empty());
        missions = new Gtoc9Missions(scenario);
        usual = new Stop(
                0, scenario.rules().minStayDays(), 0, new Kit(scenario.rules().kitMassKg(), 0), 0, 0);
    }

    @Override
    public Vehicle vehicle() {
        return vehicle;
    }

    @Override
    public Passage launch(Debris first, double arrivalMjd2000) {
        return Passage.NONE;
    }

    @Override
    public Stop stop(Debris debris, double arrivalMjd2000) {
        return scenario.stop(debris.id(), arrivalMjd2000);
    }

    @Override
    public Passage end(Debris last, double arrivalMjd2000) {
        return Passage.NONE;
    }

    @Override
    public Kit ownKit(Debris last, double arrivalMjd2000) {
        return Kit.NONE;
    }

    @Override
    public boolean hasLikeStops() {
        return true;
    }

    @Override
    public int mostStops() {
        return Integer.MAX_VALUE;
    }

    @Override
    public MassBudget usualLoad(int stops, double deltaVMps) {
        Ledger ledger = vehicle.ledger();
        double dryKg = scenario.rules().dryMassKg();
        double kitsKg = stops * usual.kit().massKg();
        double startKg = stops < 2
                ? dryKg * ledger.growth(deltaVMps) + kitsKg
                : ledger.beforeKg(dryKg, usual, stops, deltaVMps / (stops - 1));
        return new MassBudget(dryKg, stops, kitsKg, startKg - dryKg - kitsKg);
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
