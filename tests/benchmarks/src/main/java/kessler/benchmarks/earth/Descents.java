package kessler.benchmarks.earth;

import static kessler.benchmarks.Rows.fixed;

import java.io.IOException;
import java.nio.file.Files;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.benchmarks.Rows;
import kessler.motion.Apsides;
import kessler.motion.Atmosphere;
import kessler.motion.MeanElements;
import kessler.motion.Orbit;
import kessler.motion.earth.Lifetimes;
import kessler.orbits.Catalogue;
import kessler.orbits.Debris;
import kessler.orbits.DebrisProperties;
import kessler.orbits.Earth;
import kessler.orbits.Elements;
import kessler.orbits.Epochs;
import kessler.orbits.Kit;
import kessler.orbits.ObjectType;
import kessler.orbits.Removal;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.SolarMonth;
import kessler.orbits.State;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.ObjectsTable;
import kessler.orbits.catalogue.SpaceWeatherFile;
import kessler.orbits.text.Text;
import kessler.scenario.Scenario;
import kessler.testing.Shared;

/** Holds kits and lifetimes against hand calculations, Orekit's numerical propagator, real re-entries and ESA's OSCAR. */
public final class Descents {
    private static final double EPOCH = 10_227;
    private static final double FACTOR = 1.5;
    private static final double LONGEST_DAYS = 1500;
    private static final String LAST_SEEN = "2026-01-23";

    private Descents() {}

    public static void kits() {
        for (double[] row : new double[][] {
            {8226, 840, 0, 218.3, 864},
            {8110, 760, 0, 198.2, 774},
            {1421, 975, 0, 251.4, 209},
            {8226, 840, 1, 88.3, 363}
        }) {
            Rules rules = Rules.CHEMICAL.toBuilder()
                    .set(RuleKey.REMOVAL, row[2] > 0 ? Removal.TOW : Removal.KIT)
                    .build();
            Kit kit = scenario(row[0], row[0] / 100, row[1], 71, EPOCH, rules)
                    .disposals()
                    .kit(1, EPOCH);
            Rows.print(
                    "The kit of " + fixed(row[0], 0) + " kg at " + fixed(row[1], 0) + " km"
                            + (row[2] > 0 ? ", towed to 350" : ""),
                    fixed(kit.deltaVMps(), 1) + " m/s, " + fixed(kit.massKg(), 1) + " kg",
                    row[3] + " m/s, " + fixed(row[4], 0) + " kg");
        }
    }

    /** Each kit fires where the object passes its mean apogee. The Sun is steady, as in {@link FullForces}. */
    public static void orekit() {
        Rules steady = Rules.CHEMICAL.toBuilder()
                .set(
                        RuleKey.SPACE_WEATHER,
                        IntStream.range(0, 240)
                                .mapToObj(month -> new SolarMonth(
                                        YearMonth.of(2027, 1).plusMonths(month), FullForces.F107_SFU, FullForces.AP))
                                .toList())
                .build();
        for (double inclinationDeg : new double[] {71, 98.4}) {
            Scenario heavy = scenario(8226, 40, 840, inclinationDeg, EPOCH, steady);
            Kit kit = heavy.disposals().kit(1, EPOCH);
            Apsides planned = Apsides.of(heavy.orbit(1).predictedAt(EPOCH)).lowered(kit.deltaVMps());
            double lowestM = new FullForces().lowestM(fired(heavy, kit), EPOCH, planned.periodDays() * Earth.DAY_S)
                    - Earth.RADIUS_M;
            double days = new FullForces()
                    .lifetimeDays(fired(heavy, kit), EPOCH, heavy.orbit(1).ballisticM2PerKg(), 1);
            Rows.print(
                    "A kit's burn from 840 km at " + inclinationDeg + "°, by Orekit",
                    "a perigee of " + fixed(lowestM / 1000, 1) + " km; with drag, down in " + fixed(days * 24 * 60, 0)
                            + " minutes",
                    fixed(planned.perigeeM() / 1000, 1) + " km as planned, within 5");
        }
        for (double[] row : new double[][] {{800, 98.4, 1}, {600, 28.5, 1}, {700, 71, 5}}) {
            Scenario light = scenario(
                    500,
                    5,
                    row[0],
                    row[1],
                    EPOCH,
                    steady.toBuilder().set(RuleKey.MAX_LIFETIME_YEARS, row[2]).build());
            Kit kit = light.disposals().kit(1, EPOCH);
            double ballisticM2PerKg = light.orbit(1).ballisticM2PerKg() * 500 / (500 + kit.massKg());
            Apsides planned = Apsides.of(light.orbit(1).predictedAt(EPOCH)).lowered(kit.deltaVMps());
            double plannedDays = new Lifetimes(light.atmosphere()).days(planned, ballisticM2PerKg, 1e4);
            double days = new FullForces().lifetimeDays(fired(light, kit), EPOCH, ballisticM2PerKg, 2 * plannedDays);
            Rows.print(
                    "A decay from " + fixed(planned.perigeeM() / 1000, 0) + " by " + fixed(row[0], 0) + " km at "
                            + row[1] + "°, by Orekit",
                    fixed(days, 0) + " days",
                    fixed(plannedDays, 0) + " as planned, within 20%");
        }
    }

    public static void lifetimes() throws IOException {
        Catalogue sky = ObjectsTable.read(Shared.file("data/sky/objects-for-2023-10-09.csv"))
                .joinTo(CatalogueReader.read(Shared.file("data/sky/full-2023-10-09.3le")))
                .catalogue();
        Map<Integer, Double> fallsMjd2000 = new HashMap<>();
        for (String row : Files.readAllLines(Shared.file("data/sky/decays-after-2023-10-09.csv"))) {
            String[] cells = row.split(",", -1);
            if (cells[0].matches("\\d+")) {
                fallsMjd2000.put(Integer.parseInt(cells[0]), Epochs.parse(cells[cells.length - 2]) + 0.5);
            }
        }
        Set<Integer> stillUp = Files.readAllLines(Shared.file("data/sky/leo-population-2026-01-23.csv")).stream()
                .skip(1)
                .map(row -> Integer.valueOf(row.substring(0, row.indexOf(','))))
                .collect(Collectors.toSet());
        Rules observed = Rules.CHEMICAL.toBuilder()
                .set(RuleKey.SPACE_WEATHER, SpaceWeatherFile.read(Shared.file("data/history/space-weather.csv")))
                .build();
        for (Rules rules : List.of(observed, Rules.CHEMICAL)) {
            Scenario scenario = Scenario.of(
                    sky,
                    rules.toBuilder()
                            .windowStartMjd2000(sky.epochMjd2000())
                            .windowEndMjd2000(Epochs.parse(LAST_SEEN))
                            .build());
            for (ObjectType type : List.of(ObjectType.STAGE, ObjectType.FRAGMENT)) {
                String sun = rules.equals(observed) ? "the observed Sun" : "the mean cycle";
                compare(
                        scenario,
                        type,
                        fallsMjd2000,
                        stillUp,
                        "as a disposal, under " + sun,
                        debris -> descentEndMjd2000(scenario, debris));
                compare(
                        scenario,
                        type,
                        fallsMjd2000,
                        stillUp,
                        "by the ephemeris, under " + sun,
                        debris -> scenario.orbit(debris.id()).reentryMjd2000());
            }
        }
        double epochMjd2000 = Epochs.parse("2026-06-04");
        for (Rules rules : List.of(observed, Rules.CHEMICAL)) {
            Lifetimes lifetimes = new Lifetimes(
                    scenario(5.5, 0.03, 500, 51.6, epochMjd2000, rules).atmosphere());
            Rows.print(
                    "OSCAR's 5.5 kg from 300, 350, 400, 450 and 500 km, "
                            + (rules.equals(observed) ? "CelesTrak's forecast" : "the mean cycle"),
                    IntStream.of(300, 350, 400, 450, 500)
                                    .mapToObj(km -> fixed(
                                            lifetimes.days(
                                                    new Apsides(epochMjd2000, 1e3 * km, 1e3 * km, Math.toRadians(51.6)),
                                                    Atmosphere.DRAG_COEFFICIENT * 0.03 / 5.5,
                                                    1e5),
                                            0))
                                    .collect(Collectors.joining("; "))
                            + " days",
                    "52; 139; 339; 989; 1,988");
        }
    }

    private static void compare(
            Scenario scenario,
            ObjectType type,
            Map<Integer, Double> fallsMjd2000,
            Set<Integer> stillUp,
            String how,
            ToDoubleFunction<Debris> reentryMjd2000) {
        List<Debris> objects = scenario.catalogue().debris().stream()
                .filter(debris -> debris.type() == type
                        && Apsides.of(debris.elements()).apogeeM() < 1000 * RuleKey.HIGHEST_ORBIT_KM)
                .toList();

        double[] ratios = objects.parallelStream()
                .filter(debris -> fallsMjd2000.containsKey(debris.id()))
                .mapToDouble(debris -> {
                    double epochMjd2000 = debris.elements().epochMjd2000();
                    return (reentryMjd2000.applyAsDouble(debris) - epochMjd2000)
                            / (fallsMjd2000.getOrDefault(debris.id(), 0.0) - epochMjd2000);
                })
                .sorted()
                .toArray();
        List<Debris> survivors =
                objects.stream().filter(debris -> stillUp.contains(debris.id())).toList();
        long brought = survivors.parallelStream()
                .filter(debris -> reentryMjd2000.applyAsDouble(debris) < Epochs.parse(LAST_SEEN))
                .count();
        long close = Arrays.stream(ratios)
                .filter(ratio -> ratio <= FACTOR && ratio >= 1 / FACTOR)
                .count();
        Rows.print(
                "Lifetimes of the " + ratios.length + " " + Text.word(type) + "s that fell, " + how,
                fixed(100.0 * close / ratios.length, 0) + "% within a factor of 1.5, median ratio "
                        + fixed(ratios[ratios.length / 2], 2) + "; " + brought + " of " + survivors.size()
                        + " survivors brought down",
                type == ObjectType.STAGE ? "80%" : "");
    }

    private static double descentEndMjd2000(Scenario scenario, Debris debris) {
        Orbit orbit = scenario.orbit(debris.id());
        double epochMjd2000 = debris.elements().epochMjd2000();
        return epochMjd2000
                + new Lifetimes(scenario.atmosphere())
                        .days(Apsides.of(orbit.predictedAt(epochMjd2000)), orbit.ballisticM2PerKg(), LONGEST_DAYS);
    }

    private static State fired(Scenario scenario, Kit kit) {
        Elements mean = scenario.orbit(1).predictedAt(EPOCH);
        State state = MeanElements.stateOf(new Elements(
                EPOCH,
                mean.semiMajorAxisM(),
                mean.eccentricity(),
                mean.inclinationRad(),
                mean.nodeRad(),
                mean.pericentreArgumentRad(),
                Math.PI));
        return state.afterBurn(state.velocityMps().normalize().scalarMultiply(-kit.deltaVMps()));
    }

    private static Scenario scenario(
            double massKg, double areaM2, double altitudeKm, double inclinationDeg, double epochMjd2000, Rules rules) {
        Elements circle = new Elements(
                epochMjd2000, Earth.RADIUS_M + 1000 * altitudeKm, 0, Math.toRadians(inclinationDeg), 1, 0.7, 0);
        return Scenario.of(
                Catalogue.of(List.of(new Debris(
                        1, "R/B", circle, DebrisProperties.of(Map.of("mass_kg", massKg, "area_m2", areaM2))))),
                rules);
    }
}
