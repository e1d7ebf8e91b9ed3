package kessler.benchmarks;

import java.util.List;
import kessler.benchmarks.campaigns.Campaigns;
import kessler.benchmarks.campaigns.Cliffs;
import kessler.benchmarks.campaigns.Suite;
import kessler.benchmarks.campaigns.Waits;
import kessler.benchmarks.earth.ChemicalCampaign;
import kessler.benchmarks.earth.ChemicalLegs;
import kessler.benchmarks.earth.Descents;
import kessler.benchmarks.earth.ElectricCampaigns;
import kessler.benchmarks.earth.ElectricLegs;
import kessler.benchmarks.earth.EuropeanDerelicts;
import kessler.benchmarks.earth.OrekitCheck;
import kessler.benchmarks.ephemeris.Hindcast;
import kessler.benchmarks.kernels.FlightTimes;
import kessler.benchmarks.kernels.Kernels;
import kessler.benchmarks.kernels.SearchGrowth;
import kessler.benchmarks.kernels.SearchSerial;
import kessler.benchmarks.kernels.SearchThreads;
import kessler.benchmarks.kernels.ValidationTimes;
import kessler.benchmarks.risk.Passes;
import kessler.benchmarks.risk.Rankings;
import kessler.benchmarks.risk.RiskPlans;
import kessler.transfers.EstimatorFit;
import kessler.transfers.internal.electric.RouteFitting;

/** Runs the parts that the arguments name, or all that make up the performance page. */
public final class Benchmarks {
    private static final List<String> ALL = List.of(
            "kernels",
            "threads",
            "serial",
            "growth",
            "legs",
            "validation",
            "flights",
            "hindcast",
            "chemical-legs",
            "orekit",
            "kits",
            "orekit-descents",
            "lifetimes",
            "european",
            "sl-16",
            "electric-legs",
            "electric-year",
            "tour",
            "electric-kits",
            "electric-tows",
            "chemical-kits",
            "risk-passes",
            "risk-cells",
            "risk-lists",
            "risk-ranking",
            "risk-plans",
            "wait-chemical",
            "wait-electric",
            "cliff-sl-16",
            "cliff-budget",
            "cliff-50-years",
            "suite-tuned",
            "suite-unseen",
            "2m:5",
            "10m:5",
            "60m:1",
            "large");

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version() + "\n");
        Rows.print("Measure", "Result", "Baseline");
        Rows.print("---", "---", "---");
        Campaigns campaigns = new Campaigns();
        for (String part : arguments.length == 0 ? ALL : List.of(arguments)) {
            switch (part) {
                case "kernels" -> Kernels.measure();
                case "threads" -> SearchThreads.measure();
                case "serial" -> SearchSerial.measure();
                case "growth" -> SearchGrowth.measure();
                case "legs" -> campaigns.legs();
                case "chemical-legs" -> ChemicalLegs.measure();
                case "sl-16" -> ChemicalCampaign.measure();
                case "electric-legs" -> ElectricLegs.measure();
                case "electric-year" -> ElectricLegs.measureYears();
                case "tour" -> ElectricCampaigns.tour();
                case "electric-kits", "electric-tows", "chemical-kits" -> ElectricCampaigns.derelicts(part);
                case "validation" -> ValidationTimes.measure();
                case "flights" -> FlightTimes.measure();
                case "hindcast" -> Hindcast.print();
                case "orekit" -> OrekitCheck.measure();
                case "kits" -> Descents.kits();
                case "orekit-descents" -> Descents.orekit();
                case "lifetimes" -> Descents.lifetimes();
                case "european" -> EuropeanDerelicts.measure();
                case "risk-passes" -> Passes.measure();
                case "risk-cells" -> Rankings.cells();
                case "risk-lists" -> Rankings.lists();
                case "risk-ranking" -> Rankings.times();
                case "risk-plans" -> RiskPlans.measure();
                case "risk-steps" -> RiskPlans.measure("--steps", "2", "--param", "population=2");
                case "wait-chemical" -> new Waits().chemical();
                case "wait-electric" -> new Waits().electric();
                case "cliff-sl-16" -> new Cliffs().stages();
                case "cliff-budget" -> new Cliffs().budget();
                case "cliff-50-years" -> new Cliffs().fiftyYears();
                case "suite-tuned" -> new Suite().tuned();
                case "suite-unseen" -> new Suite().unseen();
                case "large" -> campaigns.large();
                case "electric-fit" -> RouteFitting.print();
                case "fit" -> EstimatorFit.print();
                default -> {
                    if (!part.matches("\\d+m:\\d+")) {
                        System.err.println("there is no part called '" + part + "'. Name some of " + ALL
                                + ", fit, electric-fit or risk-steps;"
                                + " 10m:5 means ten minutes for each of five seeds");
                        System.exit(2);
                    }
                    int colon = part.indexOf(':');
                    campaigns.official(
                            Integer.parseInt(part.substring(0, colon - 1)),
                            Integer.parseInt(part.substring(colon + 1)));
                }
            }
        }
    }
}
