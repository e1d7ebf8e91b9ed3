package kessler.scenario;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import kessler.orbits.RuleKey;

/**
 * An order of visits that the user chose.
 *
 * @param servicer the one in orbit that flies it; empty for a launch
 * @param debrisIds the objects to remove, which leaves out a servicer's place that may not be removed
 */
public record Sequence(OptionalInt servicer, List<Integer> debrisIds) {
    /** An order goes to the servicer at its first object, else to the next that has no mission, else to a launch. */
    static List<Sequence> of(Scenario scenario) {
        List<List<Integer>> orders = scenario.rules().get(RuleKey.SEQUENCES);
        Deque<Integer> idle = new ArrayDeque<>(
                IntStream.range(0, scenario.rules().get(RuleKey.IN_ORBIT).size())
                        .boxed()
                        .toList());
        orders.forEach(order -> scenario.servicerAt(order.get(0)).ifPresent(idle::remove));
        scenario.rules().fixedMissions().stream()
                .forEach(mission -> mission.servicer().ifPresent(idle::remove));
        List<Sequence> sequences = new ArrayList<>();
        for (List<Integer> order : orders) {
            OptionalInt servicer = scenario.servicerAt(order.get(0));
            if (servicer.isEmpty() && !idle.isEmpty()) {
                servicer = OptionalInt.of(idle.removeFirst());
            }
            List<Integer> ids = order.stream().filter(scenario::mayRemove).toList();
            if (!ids.isEmpty()) {
                sequences.add(new Sequence(servicer, ids));
            }
        }
        return sequences;
    }
}
