package kessler.search.internal.model;

import java.util.List;
import java.util.Optional;
import kessler.orbits.Servicer;
import kessler.transfers.model.MissionProfile;

/**
 * Who flies a mission, and what the rules have settled of it. A servicer's first visit is always at its place.
 *
 * @param servicer the one in orbit; empty for a launch
 * @param pinnedIds the first visits, which the search may not change
 * @param closed whether those are all the visits, in an order that the user chose
 * @param idleVisits 1 if the first visit removes nothing, and only says when a servicer leaves its place; else 0
 */
public record Vehicle(
        MissionProfile profile, Optional<Servicer> servicer, List<Integer> pinnedIds, boolean closed, int idleVisits) {
    public boolean isLaunched() {
        return servicer.isEmpty();
    }

    /** Whether this is any new launch, of which nothing is settled. */
    public boolean isFree() {
        return pinnedIds.isEmpty();
    }

    public int mostVisits() {
        return closed ? pinnedIds.size() : Math.min(profile.mostStops(), Integer.MAX_VALUE - 1) + idleVisits;
    }

    public List<Integer> removedBy(List<Integer> visitedIds) {
        return visitedIds.subList(idleVisits, visitedIds.size());
    }

    public double propellantKg(int visits, double deltaVMps) {
        return profile.propellantKg(visits - idleVisits, profile.launchMassKg(visits - idleVisits, deltaVMps));
    }

    public double costMeur(int visits, double deltaVMps) {
        return profile.costMeur(visits - idleVisits, deltaVMps);
    }

    public boolean canFly(int visits, double deltaVMps) {
        return profile.canFly(visits - idleVisits, deltaVMps);
    }
}
