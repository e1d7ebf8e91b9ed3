package kessler.release;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;

/** What a script relies on in a command line: each command's flags and positional parameters, as a tree. */
final class CommandSurface {
    private CommandSurface() {}

    static JsonNode of(Object command) {
        ObjectNode commands = JsonNodeFactory.instance.objectNode();
        CommandSpec spec = new CommandLine(command).getCommandSpec();
        add(commands, spec.name(), spec);
        return commands;
    }

    static List<String> breaks(JsonNode older, JsonNode newer) {
        List<String> breaks = new ArrayList<>();
        for (Map.Entry<String, JsonNode> command : older.properties()) {
            JsonNode arguments = newer.path(command.getKey());
            if (arguments.isMissingNode()) {
                breaks.add(command.getKey() + " is gone");
                continue;
            }
            for (Map.Entry<String, JsonNode> argument : command.getValue().properties()) {
                String place = command.getKey() + " " + argument.getKey();
                compare(place, argument.getValue(), arguments.path(argument.getKey()), breaks);
            }
            for (Map.Entry<String, JsonNode> argument : arguments.properties()) {
                if (argument.getValue().has("required")
                        && !command.getValue().path(argument.getKey()).has("required")) {
                    breaks.add(command.getKey() + " " + argument.getKey() + " is now required");
                }
            }
        }
        return breaks;
    }

    private static void compare(String place, JsonNode older, JsonNode newer, List<String> breaks) {
        if (newer.isMissingNode()) {
            breaks.add(place + " is gone");
            return;
        }
        boolean takesAsMany = newer.get("fewest").asInt() <= older.get("fewest").asInt()
                && newer.get("most").asInt() >= older.get("most").asInt()
                && (newer.has("repeats") || !older.has("repeats"));
        boolean takesTheSameWords = !newer.has("choices")
                || (older.has("choices")
                        && Schemas.words(newer.get("choices")).containsAll(Schemas.words(older.get("choices"))));
        boolean meansTheSame = List.of("default", "split").stream()
                .allMatch(name -> !older.has(name) || older.get(name).equals(newer.get(name)));
        if (!takesAsMany || !takesTheSameWords || !meansTheSame) {
            breaks.add(place + " was " + older + ", and is " + newer);
        }
    }

    private static void add(ObjectNode commands, String name, CommandSpec command) {
        ObjectNode arguments = commands.putObject(name);
        command.options()
                .forEach(
                        option -> List.of(option.names()).forEach(flag -> describe(option, arguments.putObject(flag))));
        command.positionalParameters()
                .forEach(parameter -> describe(
                        parameter,
                        arguments.putObject("parameter " + parameter.index().min())));
        command.subcommands()
                .forEach((word, subcommand) -> add(commands, name + " " + word, subcommand.getCommandSpec()));
    }

    private static void describe(ArgSpec argument, ObjectNode description) {
        description
                .put("fewest", argument.arity().min())
                .put("most", argument.arity().max());
        // picocli calls every member of a group of alternatives required.
        if (argument.required()
                && (argument.group() == null || !argument.group().exclusive())) {
            description.put("required", true);
        }
        if (argument.isMultiValue()) {
            description.put("repeats", true);
        } else if (!argument.required()
                && argument.arity().max() > 0
                && !"null".equals(argument.defaultValueString(true))) {
            description.put("default", argument.defaultValueString(true));
        }
        if (!argument.splitRegex().isEmpty()) {
            description.put("split", argument.splitRegex());
        }
        if (argument.completionCandidates() != null) {
            argument.completionCandidates()
                    .forEach(choice -> description.withArray("choices").add(choice.toLowerCase(Locale.ROOT)));
        }
    }
}
