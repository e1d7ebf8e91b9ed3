package kessler.benchmarks.earth;

import static kessler.benchmarks.Rows.fixed;

import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import kessler.benchmarks.Rows;
import kessler.motion.MeanElements;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Epochs;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Phase;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.files.RulesFile;
import kessler.scenario.Scenario;
import kessler.scenario.Spending;
import kessler.scoring.Validator;
import kessler.testing.Shared;
import kessler.transfers.FlightOutcome;
import kessler.transfers.MissionFlight;
import kessler.transfers.Models;
import kessler.transfers.model.TransferModel;

/** Flies chemical legs between real SL-16 stages, and holds them against the mean-element optimum and their estimates. */
public final class ChemicalLegs {
    private static final int LEGS = 100;
    private static final double DEAREST_MPS = 500;
    private static final double SLACK_DAYS = 0.1;

    /** The stages have no masses here, and only their legs are measured. */
    static final Rules RULES = RulesFile.parse(
            "base: chemical\ndescent: unchecked\nkit_mass_kg: 150\ndisposal_perigee_km: 300\n", "rules");

    private ChemicalLegs() {}

    static Catalogue stages() {
        Catalogue all = CatalogueReader.read(Shared.file("data/history/intact-2023-10-09.tle"))
                .catalogue();
        return all.withOnly(all.debris().stream()
                .filter(debris -> debris.name().contains("SL-16"))
                .toList());
    }

    public static void measure() {
        Catalogue stages = stages();
        Rules rules = RULES.datedFrom(Epochs.parse("2028-01-01"));
        Scenario scenario = Scenario.of(stages, rules);
        TransferModel estimator = Models.transfers(stages, rules);
        SplittableRandom random = new SplittableRandom(1);
        DoubleSummaryStatistics excessMps = new DoubleSummaryStatistics();
        DoubleSummaryStatistics errorShare = new DoubleSummaryStatistics();
        DoubleSummaryStatistics perigeeKm = new DoubleSummaryStatistics();
        int tried = 0;
        while (tried < LEGS) {
            Debris from = stages.debris().get(random.nextInt(stages.size()));
            Debris to = stages.debris().get(random.nextInt(stages.size()));
            double departure = rules.windowStartMjd2000() + random.nextDouble(40, 2500);
            double arrival = departure + random.nextDouble(20, rules.maxLegDays() - rules.minStayDays() - 1);
            double estimateMps = estimator.between(from, to).estimateMps(departure, arrival);
            if (from.equals(to) || estimateMps > DEAREST_MPS) {
                continue;
            }
            tried++;
            if (MissionFlight.flyLeg(stages, rules, from.id(), to.id(), departure, arrival, SLACK_DAYS)
                            instanceof FlightOutcome.Flown flown
                    && new Validator(stages, rules)
                            .check("leg", flown.mission())
                            .failures()
                            .isEmpty()) {
                Mission.Part leg = flown.mission().parts().stream()
                        .filter(part -> part.phase() == Phase.TRANSFER)
                        .findFirst()
                        .orElseThrow();
                double optimumMps = DriftOptimum.mps(
                        scenario.orbit(from.id()),
                        scenario.orbit(to.id()),
                        leg.startMjd2000(),
                        leg.endMjd2000(),
                        rules.minPericentreM());
                excessMps.accept(leg.deltaVMps() - optimumMps);
                double flownMps = Spending.of(flown.mission()).lines().get(1).approachMps();
                errorShare.accept(Math.abs(estimateMps / flownMps - 1));
                leg.segments().stream()
                        .filter(segment -> segment.action() instanceof Segment.Coast)
                        .forEach(coast -> perigeeKm.accept(MeanElements.perigeeAltitudeM(coast.state()) / 1000));
            }
        }
        Rows.print("Chemical legs between SL-16 stages", excessMps.getCount() + " of " + LEGS + " flown and valid", "");
        Rows.print(
                "Their Δv above the optimum by one circular drift orbit",
                "mean " + fixed(excessMps.getAverage(), 1) + " m/s, from " + fixed(excessMps.getMin(), 1) + " to "
                        + fixed(excessMps.getMax(), 1),
                "mean from -2 to +8 m/s");
        Rows.print("Their lowest mean perigee", fixed(perigeeKm.getMin(), 1) + " km", "min_altitude_km: 450");
        Rows.print(
                "Their estimates",
                "mean error " + fixed(100 * errorShare.getAverage(), 1) + "%",
                "the flown Δv, with drag");
    }
}
