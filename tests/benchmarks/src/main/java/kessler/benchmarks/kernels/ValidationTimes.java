package kessler.benchmarks.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import kessler.benchmarks.Rows;
import kessler.motion.MeanOrbit;
import kessler.orbits.Earth;
import kessler.orbits.Kit;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.Segment;
import kessler.orbits.Segment.Pulse;
import kessler.orbits.State;
import kessler.orbits.catalogue.CatalogueGenerator;
import kessler.orbits.files.MissionFile;
import kessler.scoring.Validator;
import org.hipparchus.geometry.euclidean.threed.Vector3D;

/**
 * How long the validator takes over a year of flight. The segments do not join, which changes nothing in the work:
 * each is flown once, from its own state.
 */
public final class ValidationTimes {
    private static final int RUNS = 6;
    private static final double START_MJD2000 = 10_000;
    private static final double YEAR_DAYS = 365;
    private static final MeanOrbit ORBIT = new MeanOrbit(Earth.RADIUS_M + 550e3, 1e-3, 0, 1.15, 0, 0);

    private ValidationTimes() {}

    public static void main(String[] arguments) {
        measure();
    }

    public static void measure() {
        Segment.Thrust daily = new Segment.Thrust(
                5740, 15, List.of(new Pulse(100, 1400, Vector3D.PLUS_J), new Pulse(2970, 1400, Vector3D.MINUS_K)));
        time("a year of coasting", Rules.CHEMICAL, new Segment.Coast(), 13, "target: a tenth of release 903554a's");
        time(
                "a year of 365 trains and 10,950 pulses",
                Rules.ELECTRIC,
                daily,
                365,
                "target: a quarter of release 903554a's");
    }

    private static void time(String what, Rules preset, Segment.Action action, int count, String target) {
        Rules rules = preset.toBuilder()
                .windowStartMjd2000(START_MJD2000)
                .windowEndMjd2000(START_MJD2000 + 2 * YEAR_DAYS)
                .build();
        List<Segment> segments = new ArrayList<>();
        for (int index = 0; index <= count; index++) {
            double days = YEAR_DAYS * index / count;
            State state = ORBIT.drifted(days * Earth.DAY_S).stateAt(0);
            segments.add(new Segment(
                    Segment.Phase.LAUNCH,
                    0,
                    START_MJD2000 + days,
                    state,
                    1500,
                    0,
                    0,
                    index < count ? action : new Segment.End(Kit.NONE)));
        }
        Mission timeline = new Mission(
                Model.EARTH,
                OptionalInt.empty(),
                1,
                rules.ispS(),
                rules.find(RuleKey.THRUST_N).orElse(0.0),
                segments);
        byte[] content = MissionFile.write(timeline).getBytes(UTF_8);
        Validator validator = new Validator(CatalogueGenerator.generate(1, 1), rules);
        if (Math.abs(validator.flightDays(content) - YEAR_DAYS) > 1) {
            throw new IllegalStateException("the validator would not fly the whole of " + what);
        }
        double[] millis = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            // Other bytes each time, since a verdict is remembered by its file's hash.
            byte[] padded = (MissionFile.write(timeline) + " ".repeat(run)).getBytes(UTF_8);
            Validator fresh = new Validator(CatalogueGenerator.generate(1, 1), rules);
            long startNanos = System.nanoTime();
            fresh.check("year.json", padded);
            millis[run] = (System.nanoTime() - startNanos) / 1e6;
        }
        Rows.print(
                "Validating " + what,
                Rows.fixed(millis[RUNS - 1], 0) + " ms; " + Rows.fixed(millis[0], 0) + " ms in a cold process",
                target);
    }
}
