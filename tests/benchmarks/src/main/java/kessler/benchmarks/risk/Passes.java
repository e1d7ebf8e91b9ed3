package kessler.benchmarks.risk;

import static kessler.benchmarks.Rows.fixed;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import kessler.benchmarks.Rows;
import kessler.orbits.Earth;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.catalogue.ReadOptions;
import kessler.risk.Body;
import kessler.risk.Traffic;
import kessler.testing.Shared;
import org.hipparchus.geometry.euclidean.threed.Vector3D;
import org.orekit.data.DataProvidersManager;
import org.orekit.frames.Frame;
import org.orekit.frames.LazyLoadedEop;
import org.orekit.propagation.analytical.tle.TLE;
import org.orekit.propagation.analytical.tle.TLEPropagator;
import org.orekit.time.AbsoluteDate;
import org.orekit.time.LazyLoadedTimeScales;
import org.orekit.time.TimeScale;
import org.orekit.utils.PVCoordinates;

/**
 * Counts the passes within 10 km among stages and fragments with Orekit's SGP4, and sets the formula beside the count.
 *
 * <p>SGP4 gives states two minutes apart, and a cubic between them is good to some metres. Over a chord of ten seconds
 * two near objects bend alike, so their relative motion is straight.
 */
public final class Passes {
    private static final TimeScale CLOCK =
            new LazyLoadedTimeScales(new LazyLoadedEop(new DataProvidersManager())).getTAI();
    private static final double WITHIN_M = 10_000;
    private static final double STATE_S = 120;
    private static final int CHORDS = 12;

    /** No two of these objects close faster than 16 km/s. */
    private static final double REACH_M = WITHIN_M + 16_000 * STATE_S / CHORDS / 2;

    private static final int BAND_KM = 100;
    private static final int BANDS = 20;
    private static final int NOTABLE_PASSES = 300;

    private static final class Flier {
        final TLEPropagator sgp4;
        final boolean stage;
        PVCoordinates before = PVCoordinates.ZERO;
        PVCoordinates after = PVCoordinates.ZERO;
        Vector3D from = Vector3D.ZERO;
        Vector3D to = Vector3D.ZERO;
        Vector3D middle = Vector3D.ZERO;

        Flier(TLE tle, boolean stage) {
            sgp4 = TLEPropagator.selectExtrapolator(tle, Frame.getRoot());
            this.stage = stage;
        }

        void flyTo(AbsoluteDate date) {
            before = after;
            after = sgp4.getPVCoordinates(date);
            to = before.getPosition();
        }

        /** Along Hermite's cubic, to this share of the way between the two states. */
        void moveTo(double share) {
            double rest = 1 - share;
            from = to;
            to = new Vector3D(
                    (1 + 2 * share) * rest * rest, before.getPosition(),
                    STATE_S * share * rest * rest, before.getVelocity(),
                    (1 + 2 * rest) * share * share, after.getPosition(),
                    -STATE_S * rest * share * share, after.getVelocity());
            middle = new Vector3D(0.5, from, 0.5, to);
        }
    }

    private final List<Flier> fliers = new ArrayList<>();
    private final List<Body> bodies = new ArrayList<>();
    private final List<Body> fragments = new ArrayList<>();
    private final int[] counted = new int[BANDS];
    private int withStage;

    private Passes(String... files) throws IOException {
        for (String file : files) {
            List<String> lines = Files.readAllLines(Shared.file("data/" + file), StandardCharsets.ISO_8859_1);
            Map<Integer, TLE> tles = new HashMap<>();
            for (int line = 0; line < lines.size() - 1; line++) {
                if (lines.get(line).startsWith("1 ") && lines.get(line + 1).startsWith("2 ")) {
                    TLE tle =
                            new TLE(lines.get(line).strip(), lines.get(line + 1).strip(), CLOCK);
                    tles.merge(
                            tle.getSatelliteNumber(),
                            tle,
                            (one, other) -> one.getDate().isAfter(other) ? one : other);
                }
            }
            CatalogueReader.read(List.of(Shared.file("data/" + file)), ReadOptions.DEFAULT)
                    .catalogue()
                    .debris()
                    .forEach(debris -> {
                        Body body = Body.of(debris);
                        boolean stage =
                                debris.name().contains("R/B") && !debris.name().contains("DEB");
                        TLE tle = tles.get(debris.id());
                        if (tle != null
                                && (stage || debris.name().contains("DEB"))
                                && body.perigeeKm() > 300
                                && body.apogeeKm() < 1900) {
                            fliers.add(new Flier(tle, stage));
                            bodies.add(body);
                            if (!stage) {
                                fragments.add(body);
                            }
                        }
                    });
        }
    }

    public static void measure() throws IOException {
        new Passes("sky/full-2023-10-09.3le").print("the download of 2023", 6);
        new Passes("history/intact-2017-11-22.tle", "history/fragments-2017-11-22.tle").print("a sample of 2017", 24);
        new Passes("history/intact-2021-09-30.tle", "history/fragments-2021-09-30.tle").print("a sample of 2021", 24);
        new Passes("catalogues/fengyun-1c-debris.txt").print("the Fengyun-1C cloud", 24);
    }

    private void print(String name, int hours) {
        count(hours);
        String title = "Passes within 10 km in " + hours + " h, " + name;
        double all = expected(bodies, 0, BANDS, hours);
        row(
                title + ", " + fixed(bodies.size(), 0) + " objects",
                all,
                Arrays.stream(counted).sum(),
                15);
        if (withStage > NOTABLE_PASSES) {
            row("… with a stage", all - expected(fragments, 0, BANDS, hours), withStage, 25);
        }
        for (int band = 0; band < BANDS; band++) {
            if (counted[band] > NOTABLE_PASSES) {
                row(
                        "… from " + BAND_KM * band + " to " + BAND_KM * (band + 1) + " km",
                        expected(bodies, band, band + 1, hours),
                        counted[band],
                        25);
            }
        }
    }

    private static void row(String measure, double expected, int count, int limitPercent) {
        Rows.print(
                measure,
                fixed(expected, 0) + " by the formula, " + fixed(100 * (expected / count - 1), 1) + "% off",
                fixed(count, 0) + " by SGP4; within " + limitPercent + "%");
    }

    private static double expected(List<Body> among, int fromBand, int toBand, int hours) {
        Traffic traffic = new Traffic(among);
        return among.stream()
                        .mapToDouble(body -> traffic.between(body, BAND_KM * fromBand, BAND_KM * toBand)
                                .passesPerYear(WITHIN_M))
                        .sum()
                / 2
                * hours
                / (24 * 365.25);
    }

    /** From the median epoch of the elements on. */
    private void count(int hours) {
        AbsoluteDate start = fliers.stream()
                .map(flier -> flier.sgp4.getTLE().getDate())
                .sorted()
                .toList()
                .get(fliers.size() / 2);
        fliers.forEach(flier -> flier.flyTo(start));
        for (int state = 1; state * STATE_S <= hours * 3600; state++) {
            AbsoluteDate date = start.shiftedBy(state * STATE_S);
            fliers.forEach(flier -> flier.flyTo(date));
            for (int chord = 1; chord <= CHORDS; chord++) {
                double share = (double) chord / CHORDS;
                fliers.forEach(flier -> flier.moveTo(share));
                sweep();
            }
        }
    }

    private void sweep() {
        fliers.sort(Comparator.comparingDouble(flier -> flier.middle.getX()));
        double[] x = fliers.stream().mapToDouble(flier -> flier.middle.getX()).toArray();
        double[] y = fliers.stream().mapToDouble(flier -> flier.middle.getY()).toArray();
        for (int one = 0; one < x.length; one++) {
            for (int other = one + 1; other < x.length && x[other] - x[one] < REACH_M; other++) {
                if (Math.abs(y[other] - y[one]) < REACH_M) {
                    meet(fliers.get(one), fliers.get(other));
                }
            }
        }
    }

    /** A pass counts on the chord that holds its least distance. */
    private void meet(Flier one, Flier other) {
        Vector3D gap = other.from.subtract(one.from);
        Vector3D change = other.to.subtract(one.to).subtract(gap);
        double share = -gap.dotProduct(change) / change.getNormSq();
        if (share >= 0 && share < 1 && gap.add(share, change).getNorm() < WITHIN_M) {
            double heightKm = ((one.middle.getNorm() + other.middle.getNorm()) / 2 - Earth.RADIUS_M) / 1000;
            counted[Math.min(BANDS - 1, (int) (heightKm / BAND_KM))]++;
            withStage += one.stage || other.stage ? 1 : 0;
        }
    }
}
