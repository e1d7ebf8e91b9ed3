package kessler.cli.plan;

import static kessler.cli.shell.Table.fixed;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import kessler.cli.shell.Table;
import kessler.messages.view.CampaignView;
import kessler.messages.view.FrontPoint;
import kessler.messages.view.RiskView;
import kessler.risk.RiskTable;
import kessler.risk.Savings;
import org.jspecify.annotations.Nullable;

/** How a plan in the whole sky begins its answer: what the money buys, what less would, and how sure the choice is. */
final class RiskSummary {
    private static final int MOST_LEFT = 10;

    private RiskSummary() {}

    static void print(CampaignView campaign, RiskView risk, PrintWriter out) {
        Savings.Year last = risk.century().get(risk.century().size() - 1);
        Double meurEach = risk.meurPerCollisionAvoided();
        EarthSummary.section(
                "What " + fixed(campaign.spentMeur(), 0) + " MEUR buys",
                List.of(
                        text(
                                "%.1f%% of the sky's collision risk: %,.0f of %,.0f fragment-years.",
                                100 * risk.share(), campaign.removedFragmentYears(), campaign.totalFragmentYears()),
                        text("%.2f fewer catastrophic collisions in %.0f years", risk.collisionsAvoided(), last.year())
                                + (meurEach == null ? "." : text(", at %,.0f MEUR for each.", meurEach)),
                        text(
                                "%,.0f fragments of new collisions in orbit by then, in place of %,.0f.",
                                last.fragmentsWith(), last.fragmentsWithout()),
                        text(
                                "%,.0f fewer passes a year within 1 km of working satellites.",
                                risk.workingPassesPerYear())),
                out);
        if (!campaign.missions().isEmpty()) {
            EarthSummary.section(
                    "With fewer launches (validate, report and export take --front N)", front(campaign), out);
        }
        if (!risk.sensitivity().isEmpty()) {
            EarthSummary.section("The same campaign under other assumptions", sensitivity(campaign, risk), out);
        }
        EarthSummary.section(
                "The riskiest objects left",
                risk.left().stream().limit(MOST_LEFT).map(RiskSummary::left).toList(),
                out);
    }

    /** What the figures rest on, beside the rules. */
    static List<String> basis(RiskView risk) {
        return Stream.of(
                        risk.setAside(),
                        risk.basis().assumptions(),
                        risk.basis().sources())
                .flatMap(List::stream)
                .toList();
    }

    private static Table front(CampaignView campaign) {
        Table table = new Table("launches", "MEUR", "objects", "tonnes", "fragment-years", "<missions");
        for (FrontPoint point : Objects.requireNonNull(campaign.front())) {
            table.add(
                    point.launches(),
                    fixed(point.spentMeur(), 1),
                    point.removed(),
                    fixed(point.removedKg() / 1000, 1),
                    fixed(Objects.requireNonNull(point.removedFragmentYears()), 0),
                    String.join(" ", point.missions()).replaceAll("mission-0*|\\.json", ""));
        }
        return table;
    }

    private static Table sensitivity(CampaignView campaign, RiskView risk) {
        Table table = new Table(
                "<with", "fragment-years", "share of the riskiest " + campaign.removed() + "'s", "of those, unchanged");
        risk.sensitivity()
                .forEach(other -> table.add(
                        other.change(),
                        fixed(other.removedFragmentYears(), 0),
                        fixed(100 * other.shareOfBest(), 0) + "%",
                        other.stillRiskiest()));
        return table;
    }

    private static String left(RiskTable.Risky risky) {
        return text(
                "No. %d, %d %s, with %,.0f fragment-years: %s.",
                risky.rank(), risky.id(), risky.name(), risky.fragmentYears(), risky.reason());
    }

    @SuppressWarnings("AnnotateFormatMethod") // Its annotation is not on the class path.
    private static String text(String format, @Nullable Object... values) {
        return String.format(Locale.ROOT, format, values);
    }
}
