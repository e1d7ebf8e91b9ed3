package kessler.search.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kessler.orbits.Itinerary;
import kessler.orbits.Mission;

/** A campaign that the user gave a job to start from. */
public final class GivenCampaign {
    private GivenCampaign() {}

    /**
     * Those of its missions that remove only this problem's targets, each once. Whether they fly under these rules is
     * for the job's observer to judge.
     */
    public static List<Mission> usablePart(Problem problem, List<Mission> given) {
        List<Mission> usable = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (Mission mission : given) {
            Itinerary itinerary = mission.itinerary();
            boolean fresh = itinerary.debrisIds().stream().allMatch(id -> problem.indexOf(id) >= 0 && seen.add(id));
            if (fresh && usable.size() < problem.mostLaunches()) {
                usable.add(mission);
            }
        }
        return usable;
    }
}
