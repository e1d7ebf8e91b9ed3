package kessler.orbits.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import kessler.orbits.InputException;
import kessler.orbits.Mission;
import kessler.orbits.Model;
import kessler.orbits.RuleKey;
import kessler.orbits.Rules;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a rules file. */
final class RulesReader {
    private static final int MAX_FIXED_MISSIONS = 1000;
    private static final List<String> HEADER_KEYS = List.of("version", "base");
    private static final List<String> KEYS = Stream.concat(
                    HEADER_KEYS.stream(), RuleKey.all().stream().map(RuleKey::name))
            .toList();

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
        if (version != null && (version.whole() < 1 || version.whole() > RulesFile.VERSION)) {
            throw version.error("version " + version.whole() + " is not known. This Kessler reads up to version "
                    + RulesFile.VERSION);
        }
        Rules base = base(entries.get("base"), entries.get("model"));
        boolean savedAsFirst =
                version != null && version.whole() == 1 && base.isEarth() && !entries.containsKey("base");
        Rules.Builder rules = savedAsFirst ? FirstVersion.defaults(base) : base.toBuilder();
        entries.values().forEach(value -> set(rules, value));
        try {
            return savedAsFirst ? FirstVersion.completed(rules.build(), entries.keySet()) : rules.build();
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            throw entries.values().stream()
                    .filter(value -> !value.key().matches("base|model") && message.contains(value.key()))
                    .min(Comparator.comparingInt(value -> message.indexOf(value.key())))
                    .orElse(document)
                    .error(message + untyped(message, entries.keySet(), base));
        }
    }

    /** Says which values in a refusal the user never wrote. */
    private static String untyped(String message, Set<String> written, Rules base) {
        return RuleKey.all().stream()
                .filter(key -> !written.contains(key.name()) && base.find(key).isPresent())
                .filter(key -> (" " + message).contains(" " + key + " is "))
                .map(key -> ". These rules leave " + key + " out, so its value is the preset's")
                .collect(Collectors.joining());
    }

    /** The named preset, or else the model's own. */
    private static Rules base(@Nullable YamlValue name, @Nullable YamlValue model) {
        boolean earth = model != null && RuleValues.choice(RuleKey.MODEL, model) == Model.EARTH;
        if (name == null) {
            return earth ? Rules.CHEMICAL : Rules.KESSLER;
        }
        Rules base = RulesFile.preset(name.text())
                .orElseThrow(
                        () -> name.error("base is " + Text.quote(name.text()) + ". Choose " + RulesFile.PRESET_NAMES));
        if (model != null && earth != base.isEarth()) {
            throw name.error("base is " + name.text() + ", which is not of the model " + model.text() + ". Choose "
                    + (earth ? "chemical or electric" : "kessler or dry-run"));
        }
        return base;
    }

    private void set(Rules.Builder rules, YamlValue value) {
        if (!HEADER_KEYS.contains(value.key())) {
            RuleKey<?> key = RuleKey.named(value.key())
                    .orElseThrow(
                            () -> value.error(Text.quote(value.key()) + " is not a rule. " + hintFor(value.key())));
            RuleValues.set(rules, key, value, this::missions);
        }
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
