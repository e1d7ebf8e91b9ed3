package kessler.orbits.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import kessler.orbits.Catalogue;
import kessler.orbits.InputException;
import kessler.orbits.Rules;
import kessler.orbits.input.InputFiles;
import kessler.orbits.input.InputText;
import kessler.orbits.text.Text;
import org.jspecify.annotations.Nullable;

/** Rules as text: the name of a preset, or YAML that changes some values of one. */
public final class RulesFile {
    public static final int MAX_BYTES = 4_000_000;

    static final int VERSION = 2;
    static final String PRESET_NAMES = "chemical, electric, kessler or dry-run";

    private RulesFile() {}

    /** The preset of this name, or the rules in this file. Paths of fixed missions start from the file's folder. */
    public static Rules load(String presetOrPath) {
        return preset(presetOrPath).orElseGet(() -> {
            Path file = Path.of(presetOrPath);
            if (!Files.exists(file)) {
                throw new InputException("the rules " + Text.quote(presetOrPath)
                        + " are neither a preset nor a file. Choose " + PRESET_NAMES + ", or check the path");
            }
            return read(InputFiles.read(file, MAX_BYTES), presetOrPath, file);
        });
    }

    /** Reads rules without touching the disk, so it is safe for text from others. The source names it in messages. */
    public static Rules parse(String presetOrYaml, String source) {
        return read(presetOrYaml.getBytes(UTF_8), source, null);
    }

    /** The same or, where no rules are given, the usual ones for this catalogue. */
    public static Rules parseFor(Catalogue catalogue, @Nullable String presetOrYaml) {
        return presetOrYaml == null ? Rules.usualFor(catalogue) : parse(presetOrYaml, "rules");
    }

    private static Rules read(byte[] content, String source, @Nullable Path file) {
        InputFiles.requireSize(source, content.length, MAX_BYTES);
        String text = InputText.decode(content, source);
        if (text.strip().matches("[\\w./-]+")) {
            return preset(text.strip())
                    .orElseThrow(() -> new InputException(source + ": " + Text.quote(text.strip())
                            + " is not a preset. Choose " + PRESET_NAMES + ", or give the text of a rules file"));
        }
        return new RulesReader(text, source, file).read();
    }

    static Optional<Rules> preset(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "kessler" -> Optional.of(Rules.KESSLER);
            case "dry-run" -> Optional.of(Rules.DRY_RUN);
            case "chemical" -> Optional.of(Rules.CHEMICAL);
            case "electric" -> Optional.of(Rules.ELECTRIC);
            default -> Optional.empty();
        };
    }

    /** Every value of the rules, fixed missions included. Equal rules give equal text, which reads back exactly. */
    public static String write(Rules rules) {
        return RulesWriter.plain(rules);
    }

    /** The same, with a comment on every key: a file for people to edit. */
    public static String commented(Rules rules) {
        return RulesWriter.commented(rules);
    }
}
