package kessler.search.internal.model;

import java.util.List;
import java.util.OptionalInt;
import kessler.orbits.Mission;
import kessler.transfers.model.MissionProfile;

/**
 * Who flies a mission, and what the rules have settled of it.
 *
 * @param pinnedIds the first visits, which the search may not change
 * @param closed whether those are all the visits, in an order that the user chose
 */
public record Vehicle(MissionProfile profile, List<Integer> pinnedIds, boolean closed) {
    /** The one in orbit, counted from 0; empty for a launch. */
    public OptionalInt servicer() {
        return profile.vehicle().servicer();
    }

    public boolean isLaunched() {
        return servicer().isEmpty();
    }

    /** Whether this is any new launch, of which nothing is settled. */
    public boolean isFree() {
        return isLaunched() && pinnedIds.isEmpty();
    }

    public int mostVisits() {
        return closed ? pinnedIds.size() : Math.min(profile.mostStops(), Integer.MAX_VALUE - 1);
    }

    public double tankKg() {
        return profile.vehicle().tankKg();
    }

    public double propellantKg(int visits, double deltaVMps) {
        return profile.usualLoad(visits, deltaVMps).propellantKg();
    }

    /** What a flown mission needs. */
    public double propellantKg(Mission mission) {
        return profile.vehicle().needs(mission).propellantKg();
    }

    public double costMeur(int visits, double deltaVMps) {
        return profile.costMeur(visits, deltaVMps);
    }

    public boolean canFly(int visits, double deltaVMps) {
        return profile.canFly(visits, deltaVMps);
    }
}
