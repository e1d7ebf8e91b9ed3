package kessler.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import kessler.orbits.Objective;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.search.internal.SearchRun;
import kessler.search.internal.flight.CampaignFlight;
import kessler.search.internal.model.SearchProblem;
import kessler.search.internal.timing.Route;

/**
 * Why there is no campaign. A launch with no Δv to pay for bounds every mission's cost from below, so a rule that even
 * such a launch breaks is sure to bind. Otherwise it names what flight found, or the rules that limit the search.
 */
final class NoCampaign {
    private static final String VALUE_KEYS = "unremoved_cost_meur or values_meur";

    private final SearchProblem problem;
    private final Rules rules;

    /** Of the most valuable targets that one launch can take, the highest first. */
    private final List<Double> worthsMeur;

    NoCampaign(SearchProblem problem) {
        this.problem = problem;
        rules = problem.rules();
        worthsMeur = Arrays.stream(problem.worthsMeur())
                .boxed()
                .sorted(Comparator.reverseOrder())
                .limit(Math.min(Route.MAX_STOPS, problem.launcher().mostVisits()))
                .toList();
    }

    /** After a search that flew nothing. */
    static String why(SearchRun run) {
        NoCampaign diagnosis = new NoCampaign(run.problem());
        Rules rules = run.problem().rules();
        List<CampaignFlight.Fault> faults = run.flights().faults();
        if (!faults.isEmpty()) {
            return "no mission that the search found could be flown. For instance, "
                    + faults.get(faults.size() - 1).reason();
        } else if (!rules.mustRemove().isEmpty()) {
            return text(
                    "no campaign was found that removes all %d objects of must_remove within %s. Relax one of these, or let some objects stay",
                    rules.mustRemove().size(), diagnosis.limits());
        } else if (!rules.get(RuleKey.IN_ORBIT).isEmpty()) {
            return "no mission was found for the servicers in_orbit within their propellant_kg and kits, nor a launch that pays, within "
                    + diagnosis.limits() + ". Relax one of these";
        }
        return diagnosis.whyNothingPays().orElseGet(diagnosis::noGain);
    }

    Optional<String> whyNothingPays() {
        if (fewestStopsThatPay() > 0 || worthsMeur.isEmpty()) {
            return Optional.empty();
        }
        double costMeur = leastMeur(worthsMeur.size());
        return Optional.of(text(
                "no removal pays: the %d most valuable objects are worth %.1f MEUR, and a launch for them costs at least %.1f (base_cost_meur and the other prices)."
                        + " Give each a value above %.1f MEUR (unremoved_cost_meur, value_meur_per_tonne or values_meur), or name some in must_remove",
                worthsMeur.size(),
                worthsMeur.stream().mapToDouble(Double::doubleValue).sum(),
                costMeur,
                costMeur / worthsMeur.size()));
    }

    /** For rules that allow no new launch at all. */
    String whyNoLaunch() {
        if (problem.windows().isEmpty()) {
            return "the rules leave room for no launch: the window has no time for one stay of min_stay_days, beside any fixed missions. Move window_end later";
        }
        return problem.budgetMeur() < problem.leastLaunchMeur()
                ? text(
                        "the rules leave room for no launch: one costs more than %.1f MEUR, and budget_meur leaves %.1f. Raise that",
                        problem.leastLaunchMeur(), problem.budgetMeur())
                : "the rules leave room for no launch: max_launches is "
                        + rules.maxLaunches().orElse(0) + ". Raise that";
    }

    private String noGain() {
        int stops = Math.max(1, fewestStopsThatPay());
        double costMeur = leastMeur(stops);
        if (costMeur > problem.budgetMeur()) {
            return text(
                    "a launch pays only if it removes %d objects or more, and then costs over budget_meur. Raise that above %.1f MEUR",
                    stops, costMeur);
        }
        return problem.scenario().worths().objective() == Objective.VALUE
                ? text(
                        "no mission was found that is worth its cost. A launch costs at least %.1f MEUR, and pays only if it"
                                + " removes %d or more objects within %s. Relax one of these, or raise %s",
                        costMeur, stops, limits(), VALUE_KEYS)
                : "no mission was found that removes even one object within " + limits() + ". Relax one of these";
    }

    /** Zero if no number does. */
    private int fewestStopsThatPay() {
        double worthMeur = 0;
        for (int stops = 1; stops <= worthsMeur.size(); stops++) {
            worthMeur += worthsMeur.get(stops - 1);
            if (worthMeur >= leastMeur(stops)) {
                return stops;
            }
        }
        return 0;
    }

    private double leastMeur(int stops) {
        return problem.isPricedByCount()
                ? problem.launcher().costMeur(stops, 0)
                : problem.costs().launchMeur(0, 0, stops * rules.minStayDays());
    }

    private String limits() {
        List<String> limits = new ArrayList<>();
        rules.maxLaunches().ifPresent(launches -> limits.add("max_launches (" + launches + ")"));
        rules.budgetMeur().ifPresent(meur -> limits.add(text("budget_meur (%.1f)", meur)));
        rules.find(RuleKey.MAX_LAUNCH_MASS_KG).ifPresent(kg -> limits.add(text("max_launch_mass_kg (%.0f)", kg)));
        rules.find(RuleKey.SERVICER_LIFE_DAYS).ifPresent(days -> limits.add(text("servicer_life_days (%.0f)", days)));
        limits.add(text("max_propellant_kg (%.0f)", rules.maxPropellantKg()));
        limits.add(text("max_leg_days (%.0f)", rules.maxLegDays()));
        return String.join(", ", limits)
                + text(" and the %.0f days to window_end", rules.windowEndMjd2000() - rules.windowStartMjd2000());
    }

    private static String text(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
