package kessler.orbits.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static kessler.orbits.internal.Numbers.exact;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.internal.InputFiles;
import kessler.orbits.internal.Text;
import org.jspecify.annotations.Nullable;

/** Rules as text: the name of a preset, or YAML that changes some values of one. */
public final class RulesFile {
    public static final int MAX_BYTES = 4_000_000;

    static final int VERSION = 1;

    private RulesFile() {}

    /** The preset of this name, or the rules in this file. Paths of fixed missions start from the file's folder. */
    public static Rules load(String presetOrPath) {
        return preset(presetOrPath).orElseGet(() -> {
            Path file = Path.of(presetOrPath);
            if (!Files.exists(file)) {
                throw new InputException("the rules " + Text.quote(presetOrPath)
                        + " are neither a preset nor a file. Choose kessler or dry-run, or check the path");
            }
            return read(InputFiles.read(file, MAX_BYTES), presetOrPath, file);
        });
    }

    /** Reads rules without touching the disk, so it is safe for text from others. The source names it in messages. */
    public static Rules parse(String presetOrYaml, String source) {
        return read(presetOrYaml.getBytes(UTF_8), source, null);
    }

    private static Rules read(byte[] content, String source, @Nullable Path file) {
        InputFiles.requireSize(source, content.length, MAX_BYTES);
        String text = Text.decode(content, source);
        if (text.strip().matches("[\\w./-]+")) {
            return preset(text.strip())
                    .orElseThrow(() -> new InputException(source + ": " + Text.quote(text.strip())
                            + " is not a preset. Choose kessler or dry-run, or give the text of a rules file"));
        }
        return new RulesReader(text, source, file).read();
    }

    static Optional<Rules> preset(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "kessler" -> Optional.of(Rules.KESSLER);
            case "dry-run" -> Optional.of(Rules.DRY_RUN);
            default -> Optional.empty();
        };
    }

    /** Every value of the rules, fixed missions included. Equal rules give equal text, which reads back exactly. */
    public static String write(Rules rules) {
        StringBuilder text = new StringBuilder("version: " + VERSION + "\n");
        put(text, "dry_mass_kg", rules.dryMassKg());
        put(text, "max_propellant_kg", rules.maxPropellantKg());
        put(text, "kit_mass_kg", rules.kitMassKg());
        put(text, "isp_s", rules.ispS());
        putEpoch(text, "window_start", rules.windowStartMjd2000());
        putEpoch(text, "window_end", rules.windowEndMjd2000());
        put(text, "min_stay_days", rules.minStayDays());
        put(text, "max_leg_days", rules.maxLegDays());
        put(text, "mission_gap_days", rules.missionGapDays());
        put(text, "concurrent_missions", rules.concurrentMissions());
        put(text, "min_pericentre_m", rules.minPericentreM());
        put(text, "max_dsm_per_leg", rules.maxDsmPerLeg());
        put(text, "base_cost_meur", rules.baseCostMeur());
        put(text, "alpha_meur_per_kg2", rules.alphaMeurPerKg2());
        put(text, "unremoved_cost_meur", rules.unremovedCostMeur());
        rules.maxLaunches().ifPresent(launches -> put(text, "max_launches", launches));
        rules.budgetMeur().ifPresent(budget -> put(text, "budget_meur", budget));
        if (!rules.valuesMeur().isEmpty()) {
            text.append("values_meur:\n");
            new TreeMap<>(rules.valuesMeur()).forEach((id, value) -> put(text, "  " + id, value));
        }
        putIds(text, "must_remove", rules.mustRemove());
        putIds(text, "must_not_remove", rules.mustNotRemove());
        if (!rules.fixedMissions().isEmpty()) {
            text.append("fixed_missions:\n");
            for (Mission mission : rules.fixedMissions()) {
                text.append("  - |\n").append(MissionFile.write(mission).indent(4));
            }
        }
        return text.toString();
    }

    private static void put(StringBuilder text, String key, double value) {
        text.append(key).append(": ").append(exact(value)).append('\n');
    }

    /** A whole day is written as its date. Any other epoch stays a number, which loses nothing. */
    private static void putEpoch(StringBuilder text, String key, double epochMjd2000) {
        String epoch = epochMjd2000 == Math.rint(epochMjd2000) ? Epochs.toDate(epochMjd2000) : exact(epochMjd2000);
        text.append(key).append(": ").append(epoch).append('\n');
    }

    private static void putIds(StringBuilder text, String key, Set<Integer> ids) {
        if (!ids.isEmpty()) {
            text.append(key).append(": ").append(new TreeSet<>(ids)).append('\n');
        }
    }
}
