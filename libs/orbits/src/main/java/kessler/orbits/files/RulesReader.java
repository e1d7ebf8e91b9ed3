package kessler.orbits.files;

import static java.util.stream.Collectors.toSet;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Rules;
import kessler.orbits.spi.text.Numbers;
import kessler.orbits.spi.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a rules file. */
final class RulesReader {
    private static final int MAX_FIXED_MISSIONS = 1000;
    private static final List<String> KEYS =
            Arrays.stream(RuleKey.values()).map(RuleKey::text).toList();

    private final YamlValue document;
    private final @Nullable Path file;

    /** Without a file, which is how rules reach a server, no path that the rules name is opened. */
    RulesReader(String text, String source, @Nullable Path file) {
        this.document = YamlValue.document(text, source);
        this.file = file;
    }

    Rules read() {
        Map<String, YamlValue> entries = document.entries();
        YamlValue version = entries.get("version");
        if (version != null && version.whole() != RulesFile.VERSION) {
            throw version.error(
                    "version " + version.whole() + " is not known. This Kessler reads version " + RulesFile.VERSION);
        }
        Rules.Builder rules = base(entries.get("base")).toBuilder();
        entries.values().forEach(value -> set(rules, value));
        try {
            return rules.build();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw entries.values().stream()
                    .filter(value -> !value.key().equals("base") && message.contains(value.key()))
                    .min(Comparator.comparingInt(value -> message.indexOf(value.key())))
                    .orElse(document)
                    .error(message);
        }
    }

    private static Rules base(@Nullable YamlValue name) {
        if (name == null) {
            return Rules.KESSLER;
        }
        return RulesFile.preset(name.text())
                .orElseThrow(() -> name.error("base is " + Text.quote(name.text()) + ". Choose kessler or dry-run"));
    }

    private void set(Rules.Builder rules, YamlValue value) {
        RuleKey key = RuleKey.named(value.key())
                .orElseThrow(() -> value.error(Text.quote(value.key()) + " is not a rule. " + hintFor(value.key())));
        switch (key) {
            case DRY_MASS_KG -> rules.dryMassKg(value.number());
            case MAX_PROPELLANT_KG -> rules.maxPropellantKg(value.number());
            case KIT_MASS_KG -> rules.kitMassKg(value.number());
            case ISP_S -> rules.ispS(value.number());
            case WINDOW_START -> rules.windowStartMjd2000(value.epochMjd2000());
            case WINDOW_END -> rules.windowEndMjd2000(value.epochMjd2000());
            case MIN_STAY_DAYS -> rules.minStayDays(value.number());
            case MAX_LEG_DAYS -> rules.maxLegDays(value.number());
            case MISSION_GAP_DAYS -> rules.missionGapDays(value.number());
            case CONCURRENT_MISSIONS -> rules.concurrentMissions(value.whole());
            case MIN_PERICENTRE_M -> rules.minPericentreM(value.number());
            case MAX_DSM_PER_LEG -> rules.maxDsmPerLeg(value.whole());
            case BASE_COST_MEUR -> rules.baseCostMeur(value.number());
            case ALPHA_MEUR_PER_KG2 -> rules.alphaMeurPerKg2(value.number());
            case UNREMOVED_COST_MEUR -> rules.unremovedCostMeur(value.number());
            case MAX_LAUNCHES ->
                rules.maxLaunches(value.isNull() ? OptionalInt.empty() : OptionalInt.of(value.whole()));
            case BUDGET_MEUR ->
                rules.budgetMeur(value.isNull() ? OptionalDouble.empty() : OptionalDouble.of(value.number()));
            case VALUES_MEUR -> rules.valuesMeur(values(value));
            case MUST_REMOVE -> rules.mustRemove(ids(value));
            case MUST_NOT_REMOVE -> rules.mustNotRemove(ids(value));
            case FIXED_MISSIONS -> rules.fixedMissions(missions(value));
            case VERSION, BASE -> {
                // These were read first.
            }
        }
    }

    private static Set<Integer> ids(YamlValue list) {
        return list.items().stream().map(YamlValue::whole).collect(toSet());
    }

    private static Map<Integer, Double> values(YamlValue map) {
        Map<Integer, Double> values = new HashMap<>();
        map.entries().forEach((key, value) -> {
            int id = Numbers.parse(key)
                    .flatMap(Numbers::whole)
                    .orElseThrow(() -> value.error(Text.quote(key) + " is not an id. Write pairs such as 25730: 80"));
            if (values.put(id, value.number()) != null) {
                throw value.error("debris " + id + " has two values. Keep one of the two");
            }
        });
        return values;
    }

    private List<Mission> missions(YamlValue list) {
        List<Mission> missions = new ArrayList<>();
        for (YamlValue item : list.items()) {
            String text = item.text();
            try {
                missions.addAll(text.contains("\n") ? List.of(MissionFile.parse(text, "its text")) : missionsAt(text));
            } catch (InputException | InvalidPathException e) {
                throw item.error("fixed_missions: " + Text.printable(String.valueOf(e.getMessage())));
            }
            if (missions.size() > MAX_FIXED_MISSIONS) {
                throw item.error("fixed_missions has more than the limit of " + MAX_FIXED_MISSIONS + ". List fewer");
            }
        }
        return missions;
    }

    private List<Mission> missionsAt(String path) {
        if (file == null) {
            throw new InputException(Text.quote(path) + " is a path, and rules that are sent as text may name no file."
                    + " Give the mission's lines in its place, after \"- |\"");
        }
        return MissionFile.list(file.resolveSibling(path)).stream()
                .map(MissionFile::read)
                .toList();
    }

    /** Names the key that shares most pairs of letters with the unknown one, if it shares more than half. */
    private static String hintFor(String unknown) {
        String letters = Text.key(unknown);
        return KEYS.stream()
                .max(Comparator.comparingDouble(key -> likeness(letters, Text.key(key))))
                .filter(key -> likeness(letters, Text.key(key)) > 0.5)
                .map(key -> "Did you mean " + key + "?")
                .orElse("The keys are " + String.join(", ", KEYS));
    }

    private static double likeness(String unknown, String key) {
        int shared = 0;
        for (int at = 0; at + 2 <= key.length(); at++) {
            shared += unknown.contains(key.substring(at, at + 2)) ? 1 : 0;
        }
        return 2.0 * shared / (unknown.length() + key.length() - 2);
    }
}
