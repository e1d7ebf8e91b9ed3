package kessler.cli.compare;

import java.util.List;
import java.util.Map;

/**
 * One strategy's result with one seed. A run that gave no campaign has no launches, and the cost of leaving everything.
 *
 * @param debrisPerMission in order of launch
 * @param figures what the strategy reported of its own work
 */
record Trial(
        String label,
        long seed,
        List<Integer> debrisPerMission,
        int left,
        double costMeur,
        double seconds,
        Map<String, Double> figures) {
    int launches() {
        return debrisPerMission.size();
    }

    int removed() {
        return debrisPerMission.stream().mapToInt(Integer::intValue).sum();
    }
}
