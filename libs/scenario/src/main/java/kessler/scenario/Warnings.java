package kessler.scenario;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.text.Text;

/** What is odd about a catalogue under a set of rules, but does not stop a plan. */
final class Warnings {

    private static final double FORGIVEN_DAYS = 30;
    private static final int MOST_LISTED = 20;

    /** How far from their epoch each model's nodes are still worth planning with. */
    private static final double GAME_REACH_YEARS = 2;

    private static final double EARTH_REACH_YEARS = 20;

    private Warnings() {}

    static List<String> of(Scenario scenario) {
        Catalogue catalogue = scenario.catalogue();
        Rules rules = scenario.rules();
        List<String> warnings = new ArrayList<>();
        addAge(warnings, catalogue, rules);
        addUnknown(warnings, RuleKey.VALUES_MEUR, rules.valuesMeur().keySet(), catalogue);
        addUnknown(warnings, RuleKey.MUST_NOT_REMOVE, rules.mustNotRemove(), catalogue);
        addUnknown(warnings, RuleKey.ALREADY_REMOVED, rules.get(RuleKey.ALREADY_REMOVED), catalogue);
        if (rules.isEarth()) {
            addPast(warnings, catalogue, rules);
            addMassless(warnings, scenario);
            addUnchecked(warnings, rules);
            scenario.risks()
                    .ifPresent(risks -> warnings.addAll(risks.sky().basis().warnings()));
        } else if (catalogue.debris().stream()
                .map(debris -> catalogue.properties(debris.id()))
                .anyMatch(given ->
                        given.valueMeur().isPresent() || given.stayDays().isPresent())) {
            warnings.add("The objects have values or stays of their own, which GTOC9's rules do not read. Use --rules"
                    + " chemical, or give values_meur in the rules.");
        }
        scenario.retimedMissions()
                .forEach(
                        mission -> warnings.add(
                                "The fixed mission to "
                                        + Text.listed(mission.itinerary().debrisIds(), MOST_LISTED)
                                        + " does not meet this catalogue's orbits. It keeps its order, and its dates and burns are found again."));
        return warnings;
    }

    private static void addAge(List<String> warnings, Catalogue catalogue, Rules rules) {
        double epochMjd2000 = catalogue.epochMjd2000();
        double firstYears = (rules.windowStartMjd2000() - epochMjd2000) / Epochs.YEAR_DAYS;
        double lastYears = (rules.windowEndMjd2000() - epochMjd2000) / Epochs.YEAR_DAYS;
        double years = Math.max(Math.abs(firstYears), Math.abs(lastYears));
        if (catalogue.hasRealObjects() && years > (rules.isEarth() ? EARTH_REACH_YEARS : GAME_REACH_YEARS)) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "The elements date from %s, so they are %.0f years old when the window opens and %.0f when it closes. %s",
                    Epochs.toDate(epochMjd2000),
                    firstYears,
                    lastYears,
                    rules.isEarth()
                            ? "No model predicts a node that far: take the dates as an illustration."
                            : "GTOC9's rules know no drag, margin or launch, so this plan is valid only in that game."
                                    + " For real objects use --rules chemical."));
        }
    }

    private static void addPast(List<String> warnings, Catalogue catalogue, Rules rules) {
        double epochMjd2000 = catalogue.epochMjd2000();
        if (catalogue.hasRealObjects() && rules.windowStartMjd2000() < epochMjd2000 - FORGIVEN_DAYS) {
            warnings.add(
                    "The window opens on " + Epochs.toDate(rules.windowStartMjd2000()) + " and the elements date from "
                            + Epochs.toDate(epochMjd2000)
                            + ", so missions may be planned in the past. Move window_start, and list"
                            + " what has been flown in already_removed and in_orbit.");
        }
    }

    private static void addUnknown(
            List<String> warnings, RuleKey<?> key, Collection<Integer> ids, Catalogue catalogue) {
        List<Integer> unknown =
                ids.stream().filter(id -> catalogue.find(id).isEmpty()).sorted().toList();
        if (!unknown.isEmpty()) {
            warnings.add(key + " names " + Text.listed(unknown, MOST_LISTED)
                    + ", which the catalogue does not hold. Check the ids, and" + " that no filter sets them aside.");
        }
    }

    private static void addMassless(List<String> warnings, Scenario scenario) {
        Rules rules = scenario.rules();
        List<Integer> massless = scenario.catalogue().debris().stream()
                .map(Debris::id)
                .filter(id -> scenario.massKg(id).isEmpty()
                        && scenario.targets().refusal(id).stream()
                                .allMatch(refusal -> refusal.bar() == Targets.Bar.NO_MASS))
                .toList();
        if (!massless.isEmpty()) {
            warnings.add("No mass is known for " + Text.listed(massless, MOST_LISTED) + ". Such an object "
                    + (rules.tows()
                            ? "cannot be towed"
                            : rules.checksDescent()
                                    ? "is no target, as its kit cannot be sized"
                                    : "adds nothing to the mass serviced")
                    + ". Give masses in an objects table.");
        }
    }

    private static void addUnchecked(List<String> warnings, Rules rules) {
        if (!rules.checksDescent()) {
            warnings.add(
                    "Descents are unchecked, so the objects are only serviced: nothing shows that they come down. To prove that, plan under the chemical or electric preset, or under rules of version 2 with descent: checked.");
        }
    }
}
