package kessler.benchmarks.kernels;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import kessler.benchmarks.Rows;
import kessler.orbits.Catalogue;
import kessler.orbits.Epochs;
import kessler.orbits.Itinerary;
import kessler.orbits.Rules;
import kessler.orbits.Visit;
import kessler.orbits.catalogue.CatalogueReader;
import kessler.orbits.files.RulesFile;
import kessler.transfers.FlightOutcome;
import kessler.transfers.FlightTask;
import kessler.transfers.MissionFlight;

/** The processor time that one whole mission takes to fly.  */
public final class FlightTimes {
    private static final int RUNS = 3;
    private static final double START_MJD2000 = Epochs.parse("2028-01-01");
    private static final String RULES = """
            window_start: 2028-01-01
            window_end: 2036-01-01
            """;

    private FlightTimes() {}

    public static void main(String[] arguments) {
        measure();
    }

    public static void measure() {
        time("a chemical mission to six objects, with legs of 300 days", "base: chemical\n", 6, 300);
        time(
                "an electric tow of three objects, with legs of 700 days",
                "base: electric\nremoval: tow\nmax_leg_days: 1000\n",
                3,
                700);
    }

    private static void time(String what, String preset, int count, double legDays) {
        Rules rules = RulesFile.parse(preset + RULES, "the rules");
        Catalogue catalogue = CatalogueReader.read(
                        IntStream.range(0, count)
                                .mapToObj(id -> id + ",10227," + (7200 + 5 * id) + ",0.001,71," + (300 - 25 * id)
                                        + ",40," + 50 * id + ",700,8\n")
                                .collect(Collectors.joining(
                                        "",
                                        "id,epoch_mjd2000,a_km,e,i_deg,raan_deg,argp_deg,m_deg,mass_kg,area_m2\n",
                                        ""))
                                .getBytes(UTF_8),
                        "objects.csv")
                .catalogue();
        List<Visit> visits = IntStream.range(0, count)
                .mapToObj(id -> new Visit(id, START_MJD2000 + 120 + id * legDays, START_MJD2000 + 150 + id * legDays))
                .toList();
        FlightTask task = new FlightTask(new Itinerary(visits), START_MJD2000, rules.windowEndMjd2000(), 1);
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double seconds = Double.POSITIVE_INFINITY;
        double launchKg = 0;
        for (int run = 0; run < RUNS; run++) {
            long startNanos = threads.getCurrentThreadCpuTime();
            FlightOutcome outcome = MissionFlight.fly(catalogue, rules, task);
            seconds = Math.min(seconds, (threads.getCurrentThreadCpuTime() - startNanos) / 1e9);
            if (!(outcome instanceof FlightOutcome.Flown flown)) {
                throw new IllegalStateException(what + " was not flown: " + outcome);
            }
            launchKg = flown.mission().launchMassKg();
        }
        Rows.print(
                "Flying " + what,
                Rows.fixed(seconds, 2) + " s, for a launch of " + Rows.fixed(launchKg, 1) + " kg",
                "target: a third of release 903554a's");
    }
}
