package kessler.benchmarks.earth;

import static kessler.benchmarks.Rows.fixed;

import java.nio.charset.StandardCharsets;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import kessler.benchmarks.Rows;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.files.MissionFile;
import kessler.orbits.files.RulesFile;
import kessler.scenario.Scenario;
import kessler.scenario.Spending;
import kessler.scoring.Validator;
import kessler.testing.Shared;
import kessler.transfers.Models;
import kessler.transfers.internal.electric.KnownAnswer;
import kessler.transfers.model.TransferModel;
import kessler.transfers.model.UnflyableException;

/**
 * Flies and validates electric legs between random rocket bodies at random dates: any that the estimator calls feasible,
 * however dear. The servicer is the preset's, with a full tank and one kit, and starts beside the first object.
 */
public final class ElectricLegs {
    private static final int LEGS = 200;
    private static final int YEAR_LEGS = 5;
    private static final double YEAR_DAYS = 365;
    private static final String RULES = """
            base: electric
            window_start: 2024-01-01
            window_end: 2032-01-01
            max_kits: 1
            max_leg_days: 400
            descent: unchecked
            kit_mass_kg: 150
            disposal_perigee_km: 2000
            """;

    private final Catalogue bodies;
    private final Rules rules = RulesFile.parse(RULES, "rules");
    private final TransferModel estimates;
    private final SplittableRandom random = new SplittableRandom(1);

    private record Leg(Debris from, Debris to, double departureMjd2000, double days, double estimateMps) {}

    private record Flown(double deltaVMps, double flightS, double validationS, int bytes) {}

    private ElectricLegs() {
        Catalogue all = CatalogueReader.read(Shared.file("data/history/intact-2023-10-09.tle"))
                .catalogue();
        bodies = all.withOnly(all.debris().stream()
                .filter(debris -> debris.name().contains("R/B"))
                .toList());
        estimates = Models.transfers(Scenario.of(bodies, beside(bodies.debris().get(0))));
    }

    public static void measure() {
        KnownAnswer.print();
        new ElectricLegs().compare(LEGS);
    }

    public static void measureYears() {
        new ElectricLegs().timeYears();
    }

    private void compare(int count) {
        DoubleSummaryStatistics errors = new DoubleSummaryStatistics();
        DoubleSummaryStatistics flownMps = new DoubleSummaryStatistics();
        for (int tried = 0; tried < count; tried++) {
            Leg leg = feasible(20, YEAR_DAYS);
            fly(leg).ifPresent(flown -> {
                errors.accept(Math.abs(leg.estimateMps / flown.deltaVMps - 1));
                flownMps.accept(flown.deltaVMps);
            });
        }
        Rows.print(
                "Electric legs of 20 to 365 days between rocket bodies, estimated feasible",
                errors.getCount() + " of " + count + " flown and valid, from " + fixed(flownMps.getMin(), 0) + " to "
                        + fixed(flownMps.getMax(), 0) + " m/s",
                "98%");
        Rows.print("Their estimates", "mean error " + fixed(100 * errors.getAverage(), 1) + "%", "under 5%");
    }

    private void timeYears() {
        List<Flown> flown = Stream.generate(() -> feasible(YEAR_DAYS, YEAR_DAYS))
                .limit(YEAR_LEGS)
                .flatMap(leg -> fly(leg).stream())
                .toList();
        Rows.print(
                "An electric leg of a year, the worst of " + flown.size(),
                "flown in "
                        + fixed(flown.stream().mapToDouble(Flown::flightS).max().orElseThrow(), 1)
                        + " s, validated in "
                        + fixed(
                                flown.stream()
                                        .mapToDouble(Flown::validationS)
                                        .max()
                                        .orElseThrow(),
                                1) + " s, "
                        + fixed(flown.stream().mapToInt(Flown::bytes).max().orElseThrow() / 1e6, 2) + " MB",
                "10 s, 5 s, 1 MB");
    }

    private Leg feasible(double leastDays, double mostDays) {
        while (true) {
            Debris from = bodies.debris().get(random.nextInt(bodies.size()));
            Debris to = bodies.debris().get(random.nextInt(bodies.size()));
            double departure = rules.windowStartMjd2000() + random.nextDouble(40, 2400);
            double days = leastDays + random.nextDouble() * (mostDays - leastDays);
            double mps = estimates.between(from, to).estimateMps(departure, departure + days);
            if (!from.equals(to) && mps < TransferModel.HOPELESS_MPS) {
                return new Leg(from, to, departure, days, mps);
            }
        }
    }

    /** A servicer with a full tank, whose mass the estimates then allow for. */
    private Rules beside(Debris place) {
        return RulesFile.parse(
                RULES + "max_launches: 0\nalready_removed: [" + place.id() + "]\nin_orbit: [{at: " + place.id()
                        + ", date: 2024-01-01, propellant_kg: " + rules.maxPropellantKg() + ", kits: 1}]",
                "rules");
    }

    private Optional<Flown> fly(Leg leg) {
        Catalogue pair = bodies.withOnly(List.of(leg.from, leg.to));
        Rules beside = beside(leg.from);
        Scenario scenario = Scenario.of(pair, beside);
        long startNs = System.nanoTime();
        Mission mission;
        try {
            mission = Models.transfers(scenario)
                    .flyLeg(leg.from, leg.to, leg.departureMjd2000, leg.departureMjd2000 + leg.days, 0);
        } catch (UnflyableException failure) {
            System.err.println("not flown: " + failure.reason());
            return Optional.empty();
        }
        long flownNs = System.nanoTime();
        var failures = new Validator(pair, beside).check("leg", mission).failures();
        long checkedNs = System.nanoTime();
        failures.forEach(failure -> System.err.println("not valid: " + failure));
        return Optional.of(new Flown(
                        Spending.of(mission).lines().get(0).approachMps(),
                        (flownNs - startNs) / 1e9,
                        (checkedNs - flownNs) / 1e9,
                        MissionFile.write(mission).getBytes(StandardCharsets.UTF_8).length))
                .filter(flown -> failures.isEmpty());
    }
}
