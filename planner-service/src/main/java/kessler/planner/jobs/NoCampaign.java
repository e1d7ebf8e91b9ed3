package kessler.planner.jobs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import kessler.orbits.Debris;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.planner.store.Standing;
import kessler.scenario.Scenario;
import kessler.transfers.Models;
import kessler.transfers.model.MissionProfile;
import org.jspecify.annotations.Nullable;

/**
 * Why a search that ran to its limit flew nothing. A launch with no Δv to pay for bounds every mission's cost from
 * below, so a rule that even such a launch breaks is sure to bind. Otherwise it names the rules that limit the search.
 */
final class NoCampaign {
    private static final String VALUE_KEYS = "unremoved_cost_meur or values_meur";

    private final Rules rules;
    private final MissionProfile launch;

    /** Of the objects that may be removed, the highest first. */
    private final List<Double> valuesMeur;

    private NoCampaign(Scenario scenario) {
        rules = scenario.rules();
        launch = Models.profile(scenario);
        valuesMeur = scenario.catalogue().debris().stream()
                .map(Debris::id)
                .filter(scenario.targets()::contains)
                .map(scenario::valueMeur)
                .sorted(Comparator.reverseOrder())
                .toList();
    }

    static String why(Scenario scenario, @Nullable Standing estimated) {
        NoCampaign diagnosis = new NoCampaign(scenario);
        if (!scenario.rules().mustRemove().isEmpty()) {
            return diagnosis.unmetDuty();
        } else if (estimated != null && estimated.removed() > 0 && estimated.costMeur() < costOfNothingMeur(scenario)) {
            return "the search found a campaign by its estimates, but flew none of it within the plan's limit."
                    + " Raise the limit";
        } else if (!scenario.rules().get(RuleKey.IN_ORBIT).isEmpty()) {
            return "no mission was found for the servicers in_orbit within their propellant_kg and kits, nor a launch"
                    + " that pays, within " + diagnosis.limits() + ". Relax one of these";
        }
        return diagnosis.noGain();
    }

    private static double costOfNothingMeur(Scenario scenario) {
        return scenario.catalogue().debris().stream()
                .mapToDouble(debris -> scenario.valueMeur(debris.id()))
                .sum();
    }

    private String unmetDuty() {
        return text(
                "no campaign was found that removes all %d objects of must_remove within %s."
                        + " Relax one of these, or let some objects stay",
                rules.mustRemove().size(), limits());
    }

    private String noGain() {
        int stops = fewestStopsThatPay();
        if (stops == 0) {
            return text(
                    "no removal pays: the most valuable object is worth %.1f MEUR, and a launch costs at least %.1f"
                            + " (base_cost_meur). All that one launch can remove is worth less than it. Raise %s,"
                            + " or name objects in must_remove",
                    valuesMeur.isEmpty() ? 0 : valuesMeur.get(0), launch.costMeur(1, 0), VALUE_KEYS);
        }
        double costMeur = launch.costMeur(stops, 0);
        if (costMeur > rules.budgetMeur().orElse(Double.POSITIVE_INFINITY)) {
            return text(
                    "a launch pays only if it removes %d objects or more, and then costs over budget_meur."
                            + " Raise that above %.1f MEUR",
                    stops, costMeur);
        }
        return text(
                "no mission was found that is worth its cost. A launch costs at least %.1f MEUR, and pays only if it"
                        + " removes %d or more objects within %s. Relax one of these, or raise %s",
                costMeur, stops, limits(), VALUE_KEYS);
    }

    /** Zero if no number does. */
    private int fewestStopsThatPay() {
        double worthMeur = 0;
        for (int stops = 1; stops <= Math.min(launch.mostStops(), valuesMeur.size()); stops++) {
            worthMeur += valuesMeur.get(stops - 1);
            if (worthMeur >= launch.costMeur(stops, 0)) {
                return stops;
            }
        }
        return 0;
    }

    private String limits() {
        List<String> limits = new ArrayList<>();
        rules.maxLaunches().ifPresent(launches -> limits.add("max_launches (" + launches + ")"));
        rules.budgetMeur().ifPresent(meur -> limits.add(text("budget_meur (%.1f)", meur)));
        limits.add(text("max_propellant_kg (%.0f)", launch.vehicle().tankKg()));
        limits.add(text("max_leg_days (%.0f)", rules.maxLegDays()));
        return String.join(", ", limits)
                + text(" and the %.0f days to window_end", rules.windowEndMjd2000() - rules.windowStartMjd2000());
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
