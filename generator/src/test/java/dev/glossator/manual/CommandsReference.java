package dev.glossator.manual;

import static dev.glossator.manual.ReferencePage.code;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;

import dev.glossator.cli.Terminal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Lists the commands from picocli's model. The options that most of them share are listed once. */
final class CommandsReference {
    private static final List<String> SHARED_MIXINS = List.of("site", "console");

    private static final int OFTEN = 4;

    private CommandsReference() {}

    static void write(ReferencePage page) {
        CommandSpec root = Terminal.commands();
        page.paragraph("## Shared options");
        page.paragraph("Every command that reads a site takes these.");
        addTable(page, sharedOptions(root.subcommands().get("build").getCommandSpec()));
        Map<String, List<OptionSpec>> alike = runnable(root)
                .flatMap(CommandsReference::ownOptions)
                .collect(groupingBy(CommandsReference::row, LinkedHashMap::new, toList()));
        alike.values()
                .removeIf(options ->
                        options.size() < OFTEN || options.get(0).longestName().equals("--site"));
        page.paragraph("A command takes these too, if its usage line below shows them.");
        addTable(page, alike.values().stream().map(options -> options.get(0)).toList());
        runnable(root).forEach(command -> addCommand(page, command, alike.keySet()));
    }

    private static Stream<CommandSpec> runnable(CommandSpec command) {
        return command.subcommands().isEmpty()
                ? Stream.of(command)
                : command.subcommands().values().stream()
                        .distinct()
                        .map(CommandLine::getCommandSpec)
                        .flatMap(CommandsReference::runnable);
    }

    private static List<OptionSpec> sharedOptions(CommandSpec command) {
        return SHARED_MIXINS.stream()
                .filter(command.mixins()::containsKey)
                .flatMap(name -> command.mixins().get(name).options().stream())
                .toList();
    }

    private static Stream<OptionSpec> ownOptions(CommandSpec command) {
        List<OptionSpec> shared = sharedOptions(command);
        return command.options().stream()
                .filter(option -> !option.usageHelp() && !option.versionHelp())
                .filter(option -> !option.hidden() && !shared.contains(option));
    }

    private static String row(OptionSpec option) {
        return names(option) + meaning(option);
    }

    /** @param common the rows of the options that are explained above */
    private static void addCommand(ReferencePage page, CommandSpec command, Set<String> common) {
        String name = command.qualifiedName().substring("glossator ".length());
        page.section(name, String.join(" ", command.usageMessage().description()));
        String parameters = command.positionalParameters().stream()
                .map(parameter -> " " + label(parameter))
                .collect(joining());
        String options = ownOptions(command)
                .filter(option -> common.contains(row(option)))
                .map(option -> " [" + option.longestName()
                        + (option.arity().max() == 0 ? "" : " " + option.paramLabel()) + "]")
                .collect(joining());
        page.paragraph("```text\n" + command.qualifiedName() + options + parameters + "\n```");
        // The introduction explains DIR, which nearly every command takes.
        Stream<? extends ArgSpec> described = command.positionalParameters().stream()
                .filter(parameter -> !parameter.paramLabel().equals("DIR"));
        addTable(
                page,
                Stream.<ArgSpec>concat(described, ownOptions(command).filter(option -> !common.contains(row(option))))
                        .toList());
    }

    private static void addTable(ReferencePage page, List<? extends ArgSpec> arguments) {
        if (!arguments.isEmpty()) {
            page.table("Argument", "Meaning");
            arguments.forEach(argument -> page.row(names(argument), meaning(argument)));
        }
    }

    private static String label(PositionalParamSpec parameter) {
        String label = parameter.paramLabel() + (parameter.isMultiValue() ? "…" : "");
        return parameter.arity().min() == 0 ? "[" + label + "]" : label;
    }

    private static String names(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            String value = option.arity().max() == 0 ? "" : " " + option.paramLabel();
            return Stream.of(option.names())
                    .map(name -> code(name.equals(option.longestName()) ? name + value : name))
                    .collect(joining(", "));
        }
        return code(argument.paramLabel());
    }

    /** Help is plain text, so the options that it names are set as code here. */
    private static String meaning(ArgSpec argument) {
        return String.join(" ", argument.description()).replaceAll("(?<=^|[ (])--[a-z-]+", "`$0`");
    }
}
