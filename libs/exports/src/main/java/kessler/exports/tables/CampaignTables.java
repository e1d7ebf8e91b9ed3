package kessler.exports.tables;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import kessler.messages.view.CampaignView;
import kessler.messages.view.DisposalView;
import kessler.messages.view.FrontPoint;
import kessler.messages.view.LegView;
import kessler.messages.view.MissionView;
import kessler.messages.view.RiskView;
import kessler.messages.view.VisitView;
import kessler.orbits.Earth;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** Which tables a campaign has, and what is in them. Their columns are the same for every campaign. */
final class CampaignTables {
    private static final int MOST_IDS = 1000;

    private final Optional<CampaignView> campaign;
    private final Rules rules;
    private final Map<String, String> renamed;

    /** @param renamed the names that mission files really have, where they are not the campaign's */
    CampaignTables(Optional<CampaignView> campaign, Rules rules, Map<String, String> renamed) {
        this.campaign = campaign;
        this.rules = rules;
        this.renamed = renamed;
    }

    private record In<T>(MissionView mission, T part) {}

    private record Descent(@Nullable Integer id, String name, DisposalView end) {}

    private record Remark(String kind, String text) {}

    List<Table> all() {
        Table removals = removals();
        Table budgets = budgets();
        Table masses = masses();
        Table costs = costs();
        return List.of(
                summary(removals, budgets, masses, costs),
                removals,
                disposal(),
                budgets,
                masses,
                costs,
                front(),
                legs(),
                assumptions(),
                rules());
    }

    private Table summary(Table removals, Table budgets, Table masses, Table costs) {
        return new Table.Of<>(campaign.stream())
                .column("model", CampaignView::model)
                .column("planned_for", CampaignView::objective)
                .column("outcome", CampaignView::outcome)
                .column("launches", all -> costs.sum("launches"))
                .column("removed", all -> removals.count("id"))
                .column("removed_kg", all -> removals.sum("mass_kg"))
                .column(
                        "removed_of_unknown_mass",
                        all -> missions()
                                .flatMap(mission -> mission.visits().stream())
                                .filter(visit -> visit.massKg() == null)
                                .count())
                .column("removed_fragment_years", CampaignView::removedFragmentYears)
                .column("share_of_risk", ofRisk(RiskView::share))
                .column("collisions_avoided", ofRisk(RiskView::collisionsAvoided))
                .column("cost_per_collision_avoided_meur", ofRisk(RiskView::meurPerCollisionAvoided))
                .column("left_in_orbit", all -> all.left().size())
                .column("delta_v_mps", all -> budgets.sum("delta_v_mps"))
                .column("propellant_kg", all -> masses.sum("propellant_kg"))
                .column("spent_meur", all -> costs.sum("total_meur"))
                .column("value_left_meur", CampaignView::leftCostMeur)
                .sumFrom("spent_meur", "cost_meur")
                .date(
                        "start",
                        all -> missions()
                                .map(MissionView::startMjd2000)
                                .min(Double::compare)
                                .orElse(null))
                .date(
                        "end",
                        all -> missions()
                                .map(MissionView::endMjd2000)
                                .max(Double::compare)
                                .orElse(null))
                .column("warnings", all -> all.warnings().size())
                .column("catalogue", CampaignView::catalogue)
                .named("summary", "Summary");
    }

    private static Function<CampaignView, @Nullable Object> ofRisk(Function<RiskView, @Nullable Object> figure) {
        return all -> all.risk() == null ? null : figure.apply(all.risk());
    }

    /** The risks have no total, since objects that threaten one another overlap. */
    private Table removals() {
        return this.<VisitView>rowsOf(mission -> mission.visits().stream())
                .column("id", row -> row.part().id())
                .column("name", row -> row.part().name())
                .totalled("mass_kg", row -> row.part().massKg())
                .column("mass_assumed", row -> row.part().massAssumed())
                .column("saved_alone_fragment_years", row -> row.part().fragmentYears())
                .date("arrival", row -> row.part().arrivalMjd2000())
                .date("departure", row -> row.part().departureMjd2000())
                .column("perigee_km", row -> altitudeKm(row.part(), -1))
                .column("apogee_km", row -> altitudeKm(row.part(), 1))
                .column("inclination_deg", row -> Math.toDegrees(row.part().inclinationRad()))
                .column("node_deg", row -> Math.toDegrees(row.part().nodeRad()))
                .named("removals", "Removals");
    }

    private static double altitudeKm(VisitView visit, int side) {
        return (visit.semiMajorAxisM() * (1 + side * visit.eccentricity()) - Earth.RADIUS_M) / 1000;
    }

    private Table disposal() {
        return rowsOf(CampaignTables::descents)
                .column("id", row -> row.part().id())
                .column("name", row -> row.part().name())
                .column("rule", row -> row.part().end().rule())
                .totalled("kit_kg", row -> row.part().end().kitKg())
                .column("delta_v_mps", row -> row.part().end().deltaVMps())
                .column("perigee_km", row -> row.part().end().perigeeKm())
                .column("apogee_km", row -> row.part().end().apogeeKm())
                .date("reentry", row -> row.part().end().reentryMjd2000())
                .column("lifetime_days", row -> row.part().end().lifetimeDays())
                .column("casualty_risk", row -> row.part().end().casualtyRisk())
                .column("casualty_risk_assumed", row -> row.part().end().casualtyRiskAssumed())
                .named("disposal", "Disposal");
    }

    private static Stream<Descent> descents(MissionView mission) {
        return Stream.concat(
                mission.visits().stream()
                        .flatMap(visit -> Stream.ofNullable(visit.disposal())
                                .map(end -> new Descent(visit.id(), visit.name(), end))),
                Stream.ofNullable(mission.disposal()).map(end -> new Descent(null, "the servicer", end)));
    }

    private Table budgets() {
        return rowsOf(mission -> Stream.of(mission.budgetMps()))
                .totalled("launch_mps", row -> row.part().launch())
                .totalled("transfers_mps", row -> row.part().transfers())
                .totalled("tow_mps", row -> row.part().tow())
                .totalled("proximity_mps", row -> row.part().proximity())
                .totalled("drag_mps", row -> row.part().drag())
                .totalled("disposal_mps", row -> row.part().disposal())
                .sumFrom("launch_mps", "delta_v_mps")
                .totalled("margin_mps", row -> row.part().margin())
                .sumFrom("delta_v_mps", "total_mps")
                .named("budgets", "Δv budgets");
    }

    private Table masses() {
        return rowsOf(mission -> Stream.of(mission.massesKg()))
                .totalled("dry_kg", row -> row.part().dry())
                .totalled("kits_kg", row -> row.part().kits())
                .totalled("propellant_kg", row -> row.part().propellant())
                .totalled("reserve_kg", row -> row.part().reserve())
                .sumFrom("dry_kg", "total_kg")
                .column("limited_by", row -> String.join(", ", row.mission().limitedBy()))
                .named("masses", "Masses");
    }

    private Table costs() {
        return rowsOf(mission -> Stream.of(mission.costsMeur()))
                .date("start", row -> row.mission().startMjd2000())
                .date("end", row -> row.mission().endMjd2000())
                .totalled("launches", row -> row.mission().servicer() == null ? 1 : 0)
                .totalled("removed", row -> row.mission().visits().size())
                .totalled("launch_meur", row -> row.part().launch())
                .totalled("servicer_meur", row -> row.part().servicer())
                .totalled("kits_meur", row -> row.part().kits())
                .totalled("operations_meur", row -> row.part().operations())
                .sumFrom("launch_meur", "total_meur")
                .named("costs", "Costs");
    }

    private Table front() {
        return new Table.Of<FrontPoint>(campaign.map(CampaignView::front).orElse(List.of()).stream())
                .column("launches", FrontPoint::launches)
                .column("spent_meur", FrontPoint::spentMeur)
                .column("removed", FrontPoint::removed)
                .column("removed_kg", FrontPoint::removedKg)
                .column("removed_fragment_years", FrontPoint::removedFragmentYears)
                .column(
                        "missions",
                        point -> String.join(
                                ", ",
                                point.missions().stream().map(this::nameOf).toList()))
                .named("front", "Front");
    }

    private Table legs() {
        return this.<LegView>rowsOf(mission -> mission.legs().stream())
                .column("from_id", row -> row.part().fromId())
                .column("to_id", row -> row.part().toId())
                .date("departure", row -> row.part().departureMjd2000())
                .date("arrival", row -> row.part().arrivalMjd2000())
                .totalled(
                        "duration_days",
                        row -> row.part().arrivalMjd2000() - row.part().departureMjd2000())
                .totalled("delta_v_mps", row -> row.part().deltaVMps())
                .column("lowest_altitude_km", row -> row.part().lowestAltitudeKm())
                .totalled("burns", row -> row.part().burns().size())
                .named("legs", "Legs");
    }

    private Table assumptions() {
        return new Table.Of<>(campaign.stream().flatMap(CampaignTables::remarks).distinct())
                .column("kind", Remark::kind)
                .column("text", Remark::text)
                .named("assumptions", "Assumptions");
    }

    private static Stream<Remark> remarks(CampaignView all) {
        Optional<RiskView> risk = Optional.ofNullable(all.risk());
        return Stream.of(
                        remarks("warning", all.warnings()),
                        remarks(
                                "warning",
                                risk.map(view -> view.basis().warnings()).orElse(List.of())),
                        remarks("assumption", all.assumptions()),
                        remarks(
                                "assumption",
                                risk.map(view -> view.basis().assumptions()).orElse(List.of())),
                        remarks("note", all.notes()),
                        remarks(
                                "source",
                                risk.map(view -> view.basis().sources()).orElse(List.of())))
                .flatMap(Function.identity());
    }

    private static Stream<Remark> remarks(String kind, List<String> sentences) {
        return sentences.stream().map(text -> new Remark(kind, text));
    }

    private Table rules() {
        return new Table.Of<RuleKey<?>>(RuleKey.all().stream()
                        .filter(key -> key.appliesTo(rules.get(RuleKey.MODEL)) && valueOf(key) != null))
                .column("key", RuleKey::name)
                .column("value", this::valueOf)
                .column("meaning", RuleKey::meaning)
                .named("rules", "Rules");
    }

    /** Null where the rules have no value, or an empty one. */
    @Nullable
    Object valueOf(RuleKey<?> key) {
        Object value = rules.find(key).orElse(null);
        if (value instanceof Map<?, ?> map) {
            value = map.entrySet();
        }
        if (value instanceof Collection<?> items) {
            return items.isEmpty() ? null : listed(key, items);
        } else if (value instanceof Double epoch && key.kind() == RuleKey.Kind.EPOCH) {
            return new Cell.Date(epoch);
        }
        return value instanceof Enum<?> choice ? Text.word(choice) : value;
    }

    private static String listed(RuleKey<?> key, Collection<?> items) {
        return switch (key.kind()) {
            case IDS -> Text.listed(items.stream().sorted().toList(), MOST_IDS);
            case LAUNCH_PERIODS -> Text.listed(List.copyOf(items), MOST_IDS);
            default -> items.size() + ", listed in rules.yaml";
        };
    }

    private Stream<MissionView> missions() {
        return campaign.stream().flatMap(all -> all.missions().stream());
    }

    /** Starts a table with a row for each of these parts of each mission. */
    private <T> Table.Of<In<T>> rowsOf(Function<MissionView, Stream<T>> parts) {
        return new Table.Of<In<T>>(missions()
                        .flatMap(mission -> parts.apply(mission).map(part -> new In<>(mission, part))))
                .column("mission", row -> nameOf(row.mission().file()));
    }

    private String nameOf(String file) {
        return renamed.getOrDefault(file, file);
    }
}
