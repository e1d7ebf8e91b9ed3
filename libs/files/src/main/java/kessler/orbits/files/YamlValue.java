package kessler.orbits.files;

import java.io.StringReader;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import kessler.orbits.Epochs;
import kessler.orbits.InputException;
import kessler.orbits.input.ObjectIds;
import kessler.orbits.text.Numbers;
import kessler.orbits.text.Text;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** A value in a YAML document that knows its key and its line. Only the node tree is built: no tag makes an object. */
record YamlValue(String source, String key, int line, Node node) {
    private static final int MAX_DEPTH = 10;
    private static final DateTimeFormatter TIME_OF_DAY = DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT);

    /** The parser's time grows with the square of a word's length. */
    private static final int MAX_LINE_LENGTH = 500_000;

    static YamlValue document(String text, String source) {
        if (text.lines().anyMatch(line -> line.length() > MAX_LINE_LENGTH)) {
            throw new InputException(source + " has a line of over " + MAX_LINE_LENGTH + " characters. Break it up");
        }
        LoaderOptions options = new LoaderOptions();
        options.setNestingDepthLimit(MAX_DEPTH);
        options.setCodePointLimit(Integer.MAX_VALUE);
        try {
            Node root = new Yaml(options).compose(new StringReader(text));
            if (root == null) {
                throw new InputException(source + " sets no rule. Write lines such as \"isp_s: 340\"");
            }
            return new YamlValue(source, "the text", lineOf(root), root);
        } catch (MarkedYAMLException e) {
            throw new InputException(
                    source + " line " + (e.getProblemMark().getLine() + 1) + ": this is not YAML ("
                            + Text.printable(e.getProblem())
                            + "). Write \"key: value\" lines, and indent with spaces",
                    e);
        } catch (YAMLException e) {
            throw new InputException(
                    source + " is not a rules file (" + Text.printable(String.valueOf(e.getMessage()))
                            + "). Write \"key: value\" lines",
                    e);
        }
    }

    InputException error(String cause) {
        return new InputException(source + " line " + line + ": " + cause);
    }

    boolean isNull() {
        return node.getTag().equals(Tag.NULL);
    }

    String text() {
        if (!(node instanceof ScalarNode scalar) || isNull()) {
            throw error(key + " needs one value. Give it one, or leave the key out");
        }
        return scalar.getValue();
    }

    double number() {
        return decimal().doubleValue();
    }

    int whole() {
        return Numbers.whole(decimal())
                .orElseThrow(() -> error(key + " is " + Text.quote(text()) + ". Give a whole number"));
    }

    /** An object's number, plain or in the Alpha-5 form of a TLE. */
    int id() {
        return idOf(text()).orElseGet(this::whole);
    }

    static Optional<Integer> idOf(String text) {
        // Thousands are not set apart here, where a comma parts the items of a list.
        return ObjectIds.isAlpha5(text)
                ? ObjectIds.parse(text, false)
                : Numbers.parse(text).flatMap(Numbers::whole);
    }

    double share() {
        String text = text();
        Optional<BigDecimal> percent = Optional.of(text)
                .filter(given -> given.endsWith("%") && !given.contains(","))
                .flatMap(given -> Numbers.parse(given.substring(0, given.length() - 1)));
        return percent.map(value -> value.movePointLeft(2))
                .orElseGet(this::decimal)
                .doubleValue();
    }

    double hours() {
        String text = text();
        try {
            return text.contains(":") ? LocalTime.parse(text, TIME_OF_DAY).toSecondOfDay() / 3600.0 : number();
        } catch (DateTimeParseException e) {
            throw error(key + " is " + Text.quote(text) + ". Give a time of day such as 10:30, or hours such as 10.5");
        }
    }

    boolean isList() {
        return node instanceof SequenceNode;
    }

    double epochMjd2000() {
        String text = text();
        if (Epochs.couldBeYear(text)) {
            throw error(key + " is " + text + ", which could be a year or MJD2000. Write " + text + "-01-01, or " + text
                    + ".0 for MJD2000");
        }
        try {
            return Epochs.parse(withoutComma(text));
        } catch (InputException e) {
            throw error(key + ": " + e.getMessage());
        }
    }

    /** The items of a list. A single value stands for a list of one, and no value for an empty list. */
    List<YamlValue> items() {
        if (node instanceof SequenceNode list) {
            return list.getValue().stream()
                    .map(item -> child(key, lineOf(item), item))
                    .toList();
        }
        return isNull() ? List.of() : List.of(this);
    }

    /** The values of a map, by key, in the order written. */
    Map<String, YamlValue> entries() {
        Map<String, YamlValue> entries = new LinkedHashMap<>();
        if (isNull()) {
            return entries;
        }
        if (!(node instanceof MappingNode map)) {
            throw error(key + " must be made of \"key: value\" pairs, with a space after each colon");
        }
        for (NodeTuple pair : map.getValue()) {
            int keyLine = lineOf(pair.getKeyNode());
            String name = child("a key", keyLine, pair.getKeyNode()).text();
            YamlValue value = child(name, keyLine, pair.getValueNode());
            if (entries.put(name, value) != null) {
                throw value.error(Text.quote(name) + " is given twice. Keep one of the two");
            }
        }
        return entries;
    }

    private YamlValue child(String name, int childLine, Node child) {
        YamlValue value = new YamlValue(source, Text.printable(name), childLine, child);
        if (child.getAnchor() != null) {
            throw value.error("anchors and aliases are not read. Write the value out");
        }
        return value;
    }

    private BigDecimal decimal() {
        String text = text();
        return Optional.of(text)
                .filter(number -> !number.contains(","))
                .flatMap(Numbers::parse)
                .orElseThrow(() -> error(key + " is " + Text.quote(text)
                        + ". Give a plain number, with a decimal point, no separator of thousands and no unit"));
    }

    private static String withoutComma(String epoch) {
        if (epoch.contains(",")) {
            throw new InputException(Text.quote(epoch) + " has a comma. Write a date such as 2028-03-31");
        }
        return epoch;
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
