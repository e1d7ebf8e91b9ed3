package kessler.scenario;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import kessler.orbits.Mission;
import kessler.orbits.Objective;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;

/** What a campaign is for, and so what each removal is worth to it. Thread-safe. */
public final class Worths {
    /** Where money only breaks ties, the best object is worth this: thousands of launches. */
    private static final double TOP_WORTH_MEUR = 1e6;

    /** With no limit, a campaign that takes the most that it can would take everything. */
    private static final int USUAL_LAUNCHES = 3;

    private final Scenario scenario;
    private final Rules rules;
    private final Objective objective;
    private final double topMeasure;

    Worths(Scenario scenario) {
        this.scenario = scenario;
        rules = scenario.rules();
        Objective asked = askedObjective();
        objective = asked == Objective.RISK && scenario.risks().isEmpty() ? Objective.MASS : asked;
        topMeasure = scenario.catalogue().debris().stream()
                .mapToDouble(debris -> measure(debris.id(), rules.windowStartMjd2000()))
                .reduce(1, Math::max);
    }

    /** The one that is pursued. Risk needs a population, and gives way to mass where there is none. */
    public Objective objective() {
        return objective;
    }

    public Objective askedObjective() {
        boolean hasValues = rules.find(RuleKey.UNREMOVED_COST_MEUR).isPresent()
                || rules.find(RuleKey.VALUE_MEUR_PER_TONNE).isPresent()
                || !rules.valuesMeur().isEmpty()
                || scenario.catalogue().debris().stream()
                        .anyMatch(debris -> debris.properties().valueMeur().isPresent());
        return rules.find(RuleKey.OBJECTIVE).orElse(hasValues ? Objective.VALUE : Objective.RISK);
    }

    /** The launches to plan where the rules limit neither them nor the money; at least those that the rules settle. */
    public OptionalInt usualLaunches() {
        if (objective == Objective.VALUE
                || rules.maxLaunches().isPresent()
                || rules.budgetMeur().isPresent()) {
            return OptionalInt.empty();
        }
        long settled =
                rules.fixedMissions().stream().filter(Mission::isLaunched).count()
                        + scenario.sequences().stream()
                                .filter(sequence -> sequence.servicer().isEmpty())
                                .count();
        return OptionalInt.of((int) Math.max(USUAL_LAUNCHES, settled));
    }

    /** What the rules charge for leaving this object in orbit. Only the objective of value charges anything. */
    public double valueMeur(int debrisId) {
        if (objective != Objective.VALUE || rules.get(RuleKey.ALREADY_REMOVED).contains(debrisId)) {
            return 0;
        }
        if (!rules.isEarth() || rules.valuesMeur().containsKey(debrisId)) {
            return rules.valuesMeur().getOrDefault(debrisId, rules.unremovedCostMeur());
        }
        Optional<Double> perTonne = rules.find(RuleKey.VALUE_MEUR_PER_TONNE);
        OptionalDouble massKg = scenario.massKg(debrisId);
        return scenario.catalogue()
                .properties(debrisId)
                .valueMeur()
                .orElse(
                        perTonne.isPresent() && massKg.isPresent()
                                ? perTonne.get() * massKg.getAsDouble() / 1000
                                : rules.unremovedCostMeur());
    }

    /** What the search would pay to remove this object on this date. It never rises with the date, and is never shown. */
    public double worthMeur(int debrisId, double mjd2000) {
        return switch (objective) {
            case VALUE -> valueMeur(debrisId);
            case COUNT -> TOP_WORTH_MEUR;
            case MASS, RISK -> TOP_WORTH_MEUR * measure(debrisId, mjd2000) / topMeasure;
        };
    }

    private double measure(int debrisId, double mjd2000) {
        return objective == Objective.RISK
                ? scenario.risks().orElseThrow().savedFragmentYears(debrisId, mjd2000)
                : Math.max(1, scenario.massKg(debrisId).orElse(0));
    }
}
