package kessler.benchmarks.earth;

import static kessler.benchmarks.Rows.fixed;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kessler.benchmarks.Rows;
import kessler.orbits.Mission;
import kessler.orbits.files.MissionFile;
import kessler.testing.Shared;
import kessler.testing.stack.Cli;
import kessler.testing.stack.Run;

/** Plans a published tow tour, and campaigns against 56 large derelicts, as a user would, from a cold start. */
public final class ElectricCampaigns {
    /**
     * Wijayatunga and others' servicer of 800 kg. How much of that is propellant is our choice, and does not bind. Their
     * legs have no limit, so ours may be as long as the window.
     */
    private static final String TOUR_RULES = """
            base: electric
            dry_mass_kg: 500
            max_propellant_kg: 300
            thrust_n: 0.06
            isp_s: 1300
            duty_cycle: 0.5
            drag_area_m2: 5
            in_orbit: [{at: 33500, date: 2022-03-25, propellant_kg: 300}]
            max_launches: 0
            removal: tow
            tow_altitude_km: 350
            handover_days: 30
            min_stay_days: 45
            min_altitude_km: 300
            max_leg_days: 1825
            proximity_dv_mps: 0
            dv_margin: 0
            descent: unchecked
            disposal_perigee_km: 2000
            unknown_payloads: dead
            operations_meur_per_year: 0
            window_start: 2022-03-25
            window_end: 2027-03-24
            """;

    private static final String TOUR_OBJECTS = """
            id,mass_kg,stay_days
            33500,2991,0
            39766,2120,45
            33492,1750,45
            """;

    /** The rows compare tonnes, so the search is to value them. */
    private static final String DERELICT_RULES = """
            value_meur_per_tonne: 10
            max_launches: 3
            window_start: 2024-01-01
            window_end: 2034-01-01
            """;

    /** A tow of nine tonnes takes the preset's thruster most of a year. */
    private static final Map<String, String> SERVICERS = Map.of(
            "electric-kits", "base: electric\n",
            "electric-tows", "base: electric\nremoval: tow\nmax_leg_days: 1000\n",
            "chemical-kits", "base: chemical\n");

    private final Path directory;
    private final Cli cli;

    private ElectricCampaigns() throws IOException {
        directory = Files.createDirectories(Cli.root().resolve("tests/benchmarks/target/campaigns"));
        cli = Cli.in(directory);
    }

    public static void tour() throws IOException {
        String time = "5m";
        ElectricCampaigns campaigns = new ElectricCampaigns();
        Path objects = Files.writeString(campaigns.directory.resolve("tour.csv"), TOUR_OBJECTS);
        String verdict = campaigns.plan("tour", "2022-01-22", "33500,39766,33492", objects, TOUR_RULES, time);
        List<String> missions = new ArrayList<>();
        for (Path file : MissionFile.list(campaigns.directory.resolve("tour"))) {
            Mission mission = MissionFile.read(file);
            Mission.Budget budget = mission.budget(0);
            missions.add(mission.itinerary().debrisIds() + " in "
                    + fixed(mission.endMjd2000() - mission.startMjd2000(), 0) + " days, "
                    + fixed(budget.transfers() + budget.tow(), 1) + " m/s for transfers and tows, "
                    + fixed(budget.drag(), 1) + " for drag");
        }
        Rows.print(
                "The published tow tour, `--time " + time + "`",
                String.join("; ", missions) + "; " + verdict,
                "all three within 1,825 days; published 913.5 m/s");
    }

    public static void derelicts(String name) throws IOException {
        new ElectricCampaigns().derelicts(name, Objects.requireNonNull(SERVICERS.get(name)), "10m");
    }

    private void derelicts(String name, String base, String time) throws IOException {
        String ids = Files.readString(Shared.file("data/history/most-concerning.ids"))
                .strip();
        String verdict =
                plan(name, "2023-10-09", ids, Shared.file("data/history/masses.csv"), base + DERELICT_RULES, time);
        double removedKg = new ObjectMapper()
                .readTree(directory.resolve(name).resolve("campaign.json").toFile())
                .required("removedKg")
                .asDouble();
        Rows.print(
                "56 derelicts, three launches, ten years, " + name + ", `--time " + time + "`",
                fixed(removedKg / 1000, 1) + " t removed; " + verdict,
                "valid, under 4 GB");
    }

    /** The validator's last line, and the plan's own on its time and memory. */
    private String plan(String name, String date, String ids, Path objects, String rules, String time)
            throws IOException {
        Path out = directory.resolve(name);
        Run plan = cli.start(
                "plan",
                "--catalogue",
                Shared.file("data/history/intact-" + date + ".tle"),
                "--ids",
                ids,
                "--objects",
                objects,
                "--space-weather",
                Shared.file("data/history/space-weather.csv"),
                "--rules",
                Files.writeString(directory.resolve(name + ".yaml"), rules),
                "--time",
                time,
                "--out",
                out);
        plan.process().onExit().join();
        String wallAndMemory = Rows.lastLine(plan.succeeded().err());
        return "`" + Rows.lastLine(cli.run("validate", out).out()) + "` " + wallAndMemory;
    }
}
