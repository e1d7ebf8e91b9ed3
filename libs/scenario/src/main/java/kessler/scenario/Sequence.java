package kessler.scenario;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import kessler.orbits.Mission;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;

/**
 * An order of visits that the search may not change.
 *
 * @param servicer the one in orbit that flies it; empty for a launch
 * @param debrisIds the objects to remove, which leaves out a servicer's place that may not be removed
 */
public record Sequence(OptionalInt servicer, List<Integer> debrisIds) {
    /**
     * A stale mission keeps its vehicle. An order of the rules goes to the servicer at its first object, else to the next
     * that has no mission, else to a launch.
     */
    static List<Sequence> of(Rules rules, List<Mission> stale) {
        List<List<Integer>> orders = rules.get(RuleKey.SEQUENCES);
        int servicers = rules.get(RuleKey.IN_ORBIT).size();
        Deque<Integer> idle =
                new ArrayDeque<>(IntStream.range(0, servicers).boxed().toList());
        orders.forEach(order -> servicerAt(rules, order.get(0)).ifPresent(idle::remove));
        Stream.concat(rules.fixedMissions().stream(), stale.stream())
                .forEach(mission -> mission.servicer().ifPresent(idle::remove));
        List<Sequence> sequences = new ArrayList<>();
        for (List<Integer> order : orders) {
            OptionalInt servicer = servicerAt(rules, order.get(0));
            sequences.add(allowed(
                    rules,
                    servicer.isEmpty() && !idle.isEmpty() ? OptionalInt.of(idle.removeFirst()) : servicer,
                    order));
        }
        stale.forEach(mission -> sequences.add(allowed(
                rules,
                mission.servicer().stream().filter(index -> index < servicers).findFirst(),
                mission.itinerary().debrisIds())));
        return sequences.stream()
                .filter(sequence -> !sequence.debrisIds().isEmpty())
                .toList();
    }

    static OptionalInt servicerAt(Rules rules, int debrisId) {
        List<Servicer> servicers = rules.get(RuleKey.IN_ORBIT);
        return IntStream.range(0, servicers.size())
                .filter(index -> servicers.get(index).atId() == debrisId)
                .findFirst();
    }

    private static Sequence allowed(Rules rules, OptionalInt servicer, List<Integer> order) {
        return new Sequence(
                servicer,
                order.stream()
                        .filter(id -> !rules.mustNotRemove().contains(id)
                                && !rules.get(RuleKey.ALREADY_REMOVED).contains(id))
                        .toList());
    }
}
