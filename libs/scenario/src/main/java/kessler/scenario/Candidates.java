package kessler.scenario;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.Catalogue;
import kessler.orbits.Earth;
import kessler.orbits.Objective;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Servicer;
import kessler.orbits.text.Text;
import kessler.risk.Body;
import kessler.risk.Outlook;
import kessler.risk.Ranking;
import kessler.risk.Rating;
import kessler.risk.RiskTable;

/** Cuts a whole download down to the objects that a campaign could be about, and gives each its risk. */
public final class Candidates {
    /** A catalogue of no more than this is planned whole, so that the result says of each object why it is left. */
    public static final int KEPT_WHOLE = 500;

    private static final int MOST_KEPT = 2000;
    private static final double LEAST_SHARE = 0.05;
    private static final int USUAL_STOPS = 12;
    private static final int RISKIEST = 100;

    private final Scenario scenario;
    private final Rules rules;
    private final Ranking ranking;
    private final List<String> setAside = new ArrayList<>();
    private final Set<Integer> keptIds = new HashSet<>();
    private Optional<String> whyNotKept = Optional.empty();

    private Candidates(Catalogue objects, Rules given, Ranking ranking) {
        scenario = Scenario.of(objects, given);
        rules = given;
        this.ranking = ranking;
    }

    /** The outlook that these rules ask for. */
    public static Outlook outlook(Rules rules) {
        return new Outlook(rules.get(RuleKey.RISK_HORIZON_YEARS), rules.get(RuleKey.SOLAR_ACTIVITY));
    }

    /**
     * The candidates of a plan, with their risks.
     *
     * @param ranking of the whole sky, under the {@link #outlook} of the rules
     * @param wantedIds objects to keep, beside those that the rules name
     */
    public static Catalogue chosen(Catalogue objects, Rules rules, Ranking ranking, Set<Integer> wantedIds) {
        Candidates candidates = new Candidates(objects, rules, ranking);
        return candidates.rated(objects.size() <= KEPT_WHOLE ? objects : candidates.choose(wantedIds), true);
    }

    /** All these objects with their risks, and with those under other assumptions only if asked, as that takes longer. */
    public static Catalogue all(Catalogue objects, Rules rules, Ranking ranking, boolean withOtherCases) {
        return new Candidates(objects, rules, ranking).rated(objects, withOtherCases);
    }

    /** Asks whether an object may be a target only while it could pay, since that takes a forecast of its orbit. */
    private Catalogue choose(Set<Integer> wantedIds) {
        Map<Integer, Double> risks = new HashMap<>();
        ranking.report(scenario.catalogue()).objects().stream()
                .filter(object -> isHighEnough(object.id())
                        && (!object.working() || scenario.targets().contains(object.id())))
                .forEach(object -> risks.put(object.id(), Objects.requireNonNullElse(object.fragmentYears(), 0.0)));
        Objective objective = scenario.worths().askedObjective();
        ToDoubleFunction<Integer> risk = id -> risks.getOrDefault(id, 0.0);
        ToDoubleFunction<Integer> worth = id -> switch (objective) {
            case RISK -> risk.applyAsDouble(id);
            case MASS -> scenario.massKg(id).orElse(0);
            case COUNT -> 1;
            case VALUE -> scenario.valueMeur(id);
        };
        int places = places();
        DoubleSummaryStatistics best = new DoubleSummaryStatistics();
        int asked = 0;
        for (int id : risks.keySet().stream()
                .sorted(Comparator.comparingDouble(worth)
                        .thenComparingDouble(risk)
                        .reversed()
                        .thenComparing(Comparator.naturalOrder()))
                .toList()) {
            boolean couldPay =
                    objective == Objective.VALUE || worth.applyAsDouble(id) >= LEAST_SHARE * best.getAverage();
            if (keptIds.size() >= MOST_KEPT || (best.getCount() >= places && !couldPay)) {
                whyNotKept = Optional.of(
                        keptIds.size() >= MOST_KEPT
                                ? "it is not among the best " + MOST_KEPT + " targets, by " + Text.word(objective)
                                        + (objective == Objective.RISK ? "" : " and then by risk")
                                : "its " + Text.word(objective) + " is under " + Math.round(100 * LEAST_SHARE)
                                        + "% of the mean of the best " + places
                                        + " targets, which is as many as the limits have room for");
                break;
            }
            asked++;
            if (scenario.targets().contains(id)) {
                keptIds.add(id);
                if (best.getCount() < places) {
                    best.accept(worth.applyAsDouble(id));
                }
            }
        }
        int unasked = risks.size() - asked;
        setAside.add(String.format(
                Locale.ROOT,
                "Of %,d objects, %,d are candidates, and %,d more cannot be targets under these rules, as they work, fly too low or fail another test.",
                scenario.catalogue().size(),
                keptIds.size(),
                scenario.catalogue().size() - unasked - keptIds.size()));
        whyNotKept.ifPresent(why ->
                setAside.add(String.format(Locale.ROOT, "Each of the other %,d could not pay: %s.", unasked, why)));
        keptIds.addAll(wantedIds);
        keptIds.addAll(namedIds());
        if (keptIds.isEmpty() || rules.find(RuleKey.WINDOW_START).isEmpty()) {
            // The newest elements date the window, which must not depend on what is set aside.
            keptIds.add(Collections.max(
                            scenario.catalogue().debris(),
                            Comparator.comparingDouble(
                                    debris -> debris.elements().epochMjd2000()))
                    .id());
        }
        return Catalogue.of(scenario.catalogue().debris().stream()
                .filter(debris -> keptIds.contains(debris.id()))
                .toList());
    }

    private boolean isHighEnough(int id) {
        return Earth.RADIUS_M + 1000 * Body.of(scenario.catalogue().get(id)).perigeeKm() >= rules.minPericentreM();
    }

    private Set<Integer> namedIds() {
        return Stream.of(
                        rules.mustRemove().stream(),
                        rules.mustNotRemove().stream(),
                        rules.get(RuleKey.ALREADY_REMOVED).stream(),
                        rules.valuesMeur().keySet().stream(),
                        rules.get(RuleKey.SEQUENCES).stream().flatMap(List::stream),
                        rules.get(RuleKey.IN_ORBIT).stream().map(Servicer::atId),
                        rules.fixedMissions().stream().flatMap(mission -> mission.itinerary().debrisIds().stream()))
                .flatMap(ids -> ids)
                .collect(Collectors.toSet());
    }

    /** The most objects that the limits have room for. */
    private int places() {
        double launchMeur =
                rules.baseCostMeur() + rules.find(RuleKey.SERVICER_COST_MEUR).orElse(0.0);
        double launches = Math.min(
                rules.maxLaunches().orElse(scenario.worths().usualLaunches().orElse(MOST_KEPT)),
                launchMeur > 0 ? Math.floor(rules.budgetMeur().orElse(Double.MAX_VALUE) / launchMeur) : MOST_KEPT);
        int stops = rules.tows() ? USUAL_STOPS : rules.find(RuleKey.MAX_KITS).orElse(USUAL_STOPS);
        return (int) Math.min(
                MOST_KEPT, Math.max(1, launches + rules.get(RuleKey.IN_ORBIT).size()) * stops);
    }

    private Catalogue rated(Catalogue kept, boolean withOtherCases) {
        List<RiskTable.Risky> riskiest = ranking.riskiest(RISKIEST).stream()
                .map(risky -> kept.find(risky.id()).isPresent() ? risky : risky.because(whyAbsent(risky.id())))
                .toList();
        Rating rating = new Rating(ranking, kept);
        return kept.withRisk((withOtherCases ? rating.withOtherCases() : rating)
                .table(this::wayDown, setAside, riskiest)
                .text());
    }

    private String whyAbsent(int id) {
        if (scenario.catalogue().find(id).isEmpty()) {
            return "it is not in the plan's catalogue: it has no elements there, or was set aside";
        }
        return scenario.targets()
                .refusal(id)
                .map(Targets.Refusal::reason)
                .or(() -> isHighEnough(id) ? whyNotKept : Optional.empty())
                .orElse("its perigee is below the lowest that the rules allow");
    }

    /** None after a controlled re-entry, or where the descent is someone else's. */
    private Optional<Rating.WayDown> wayDown(Body body) {
        double casualtyRisk = scenario.catalogue()
                .properties(body.id())
                .casualtyRisk()
                .orElse(Disposals.CASUALTIES_PER_KG * body.massKg());
        if (!rules.checksDescent() || casualtyRisk > rules.get(RuleKey.MAX_CASUALTY_RISK)) {
            return Optional.empty();
        }
        Disposals.Goal tow = scenario.disposals().towGoal();
        double towKm = Math.min(body.perigeeKm(), tow.altitudeM() / 1000);
        return Optional.of(new Rating.WayDown(
                rules.tows() ? body.withHeights(towKm, tow.circular() ? towKm : body.apogeeKm()) : body,
                rules.get(RuleKey.MAX_LIFETIME_YEARS)));
    }
}
