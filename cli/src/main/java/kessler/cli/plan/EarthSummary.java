package kessler.cli.plan;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static kessler.cli.shell.Table.fixed;

import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import kessler.cli.shell.Table;
import kessler.cli.shell.Terminal;
import kessler.messages.view.CampaignView;
import kessler.messages.view.CampaignView.LeftDebris;
import kessler.messages.view.MissionView;
import kessler.messages.view.RiskView;
import kessler.messages.view.VisitView;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.scenario.Costs;

/** How a plan of real missions ends: what goes when, the budgets, what is left, and what the figures rest on. */
final class EarthSummary {
    private static final String NOT_WORTH_IT = "no better campaign was found that takes it, within the limits";

    private EarthSummary() {}

    static void print(CampaignView campaign, PrintWriter out) {
        List<MissionView> missions = campaign.missions();
        RiskView risk = campaign.risk();
        if (risk != null) {
            RiskSummary.print(campaign, risk, out);
        }
        if (!missions.isEmpty()) {
            section(campaign.outcome().equals("removed") ? "Removals" : "Objects serviced", removals(missions), out);
            section("How each ends (~ marks what is assumed)", DisposalTable.of(missions), out);
            section("Δv budgets, m/s", budgets(missions), out);
            section("Masses, kg", masses(missions), out);
            section("Costs, MEUR", costs(missions), out);
        }
        section("Left in orbit", left(campaign.left()), out);
        section("Assumptions", campaign.assumptions(), out);
        section("How risk is measured", risk == null ? List.of() : RiskSummary.basis(risk), out);
        section("Warnings", campaign.warnings(), out);
        out.println(headline(campaign));
    }

    private static String headline(CampaignView campaign) {
        int inOrbit = campaign.missions().size() - campaign.launches();
        return "Validated: " + campaign.removed() + " of "
                + (campaign.removed() + campaign.left().size())
                + " objects " + campaign.outcome()
                + (campaign.removedKg() > 0 ? " (" + fixed(campaign.removedKg() / 1000, 1) + " t)" : "")
                + ", with " + campaign.launches() + (campaign.launches() == 1 ? " launch" : " launches")
                + (inOrbit == 0 ? "" : " and " + inOrbit + (inOrbit == 1 ? " servicer" : " servicers") + " in orbit")
                + Optional.ofNullable(campaign.risk())
                        .map(risk -> ", and " + fixed(100 * risk.share(), 1) + "% of the collision risk")
                        .orElse("")
                + ". Money spent: " + fixed(campaign.spentMeur(), 2) + " MEUR";
    }

    private static Table removals(List<MissionView> missions) {
        Table table = new Table("mission", "id", "<name", "<arrival", "<departure", "mass kg");
        for (int index = 0; index < missions.size(); index++) {
            for (VisitView visit : missions.get(index).visits()) {
                Double massKg = visit.massKg();
                table.add(
                        index + 1,
                        visit.id(),
                        visit.name(),
                        Epochs.toDate(visit.arrivalMjd2000()),
                        Epochs.toDate(visit.departureMjd2000()),
                        massKg == null
                                ? "unknown"
                                : (visit.massAssumed() ? "~" : "") + fixed(massKg, massKg < 100 ? 1 : 0));
            }
        }
        return table;
    }

    private static Table budgets(List<MissionView> missions) {
        Table table =
                new Table("mission", "launch", "transfers", "tow", "proximity", "drag", "disposal", "margin", "total");
        for (int index = 0; index < missions.size(); index++) {
            Mission.Budget budget = missions.get(index).budgetMps();
            table.add(
                    index + 1,
                    fixed(budget.launch(), 1),
                    fixed(budget.transfers(), 1),
                    fixed(budget.tow(), 1),
                    fixed(budget.proximity(), 1),
                    fixed(budget.drag(), 1),
                    fixed(budget.disposal(), 1),
                    fixed(budget.margin(), 1),
                    fixed(budget.totalMps(), 1));
        }
        return table;
    }

    private static Table masses(List<MissionView> missions) {
        Table table = new Table("mission", "<start", "<end", "dry", "kits", "propellant", "reserve", "total", "<");
        for (int index = 0; index < missions.size(); index++) {
            MissionView mission = missions.get(index);
            MissionView.Masses masses = mission.massesKg();
            table.add(
                    index + 1,
                    Epochs.toDate(mission.startMjd2000()),
                    Epochs.toDate(mission.endMjd2000()),
                    fixed(masses.dry(), 1),
                    fixed(masses.kits(), 1),
                    fixed(masses.propellant(), 1),
                    fixed(masses.reserve(), 1),
                    fixed(mission.launchMassKg(), 1),
                    (mission.servicer() == null ? "launched" : "in orbit") + (mission.fixed() ? ", fixed" : ""));
        }
        return table;
    }

    private static Table costs(List<MissionView> missions) {
        Table table = new Table("mission", "launch", "servicer", "kits", "operations", "total", "<limited by");
        for (int index = 0; index < missions.size(); index++) {
            Costs costs = missions.get(index).costsMeur();
            table.add(
                    index + 1,
                    fixed(costs.launch(), 2),
                    fixed(costs.servicer(), 2),
                    fixed(costs.kits(), 2),
                    fixed(costs.operations(), 2),
                    fixed(costs.totalMeur(), 2),
                    String.join(", ", missions.get(index).limitedBy()));
        }
        return table;
    }

    /** A line for each reason. */
    private static List<String> left(List<LeftDebris> left) {
        return left.stream()
                .collect(groupingBy(
                        object -> Objects.requireNonNullElse(object.reason(), NOT_WORTH_IT),
                        LinkedHashMap::new,
                        toList()))
                .entrySet()
                .stream()
                .map(group -> LeftNames.of(group.getValue()) + ": " + group.getKey() + ".")
                .toList();
    }

    static void section(String title, Table table, PrintWriter out) {
        out.println(title);
        table.print(out);
        out.println();
    }

    static void section(String title, List<String> sentences, PrintWriter out) {
        if (!sentences.isEmpty()) {
            out.println(title);
            sentences.forEach(sentence -> out.println("- " + Terminal.plain(sentence)));
            out.println();
        }
    }
}
