package kessler.cli.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.input.ObjectIds;
import picocli.CommandLine.Option;

/** Orders of visits that the user has chosen. */
final class OrderOption {
    @Option(
            names = "--order",
            paramLabel = "IDS",
            description = "One mission's order of visits, as in 22566,23705,22803; Kessler finds the dates. May be"
                    + " repeated, and replaces the rules' sequences.")
    private List<String> orders = new ArrayList<>();

    Rules applied(Rules rules, Catalogue catalogue) {
        if (orders.isEmpty()) {
            return rules;
        }
        if (!rules.isEarth()) {
            throw new InputException("--order is for real missions, and these rules are GTOC9's. Add --rules chemical");
        }
        List<List<Integer>> sequences = orders.stream().map(OrderOption::ids).toList();
        try {
            Rules ordered = rules.toBuilder().set(RuleKey.SEQUENCES, sequences).build();
            ordered.requireFits(catalogue);
            return ordered;
        } catch (InputException refused) {
            throw new InputException("--order, which sets the rules' sequences: " + refused.getMessage(), refused);
        }
    }

    private static List<Integer> ids(String order) {
        return Arrays.stream(order.strip().split("\\s*,\\s*|\\s+", -1))
                .map(word -> ObjectIds.parse(word, false)
                        .orElseThrow(() -> new InputException("--order " + order
                                + ": give the objects' ids with commas between them, as in 22566,23705,22803")))
                .toList();
    }
}
