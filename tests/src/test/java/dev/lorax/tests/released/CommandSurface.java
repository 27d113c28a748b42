package dev.lorax.tests.released;

import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The subcommands, options and arguments of a command. */
final class CommandSurface {
    private CommandSurface() {}

    static Surface of(Class<?> main) {
        Surface surface = new Surface();
        add("lorax", new CommandLine(main).getCommandSpec(), surface);
        return surface;
    }

    private static void add(String name, CommandSpec command, Surface surface) {
        surface.state(name);
        for (OptionSpec option : command.options()) {
            for (String spelling : option.names()) {
                surface.state(name + " " + spelling + (option.arity().max() == 0 ? "" : " VALUE"));
            }
        }
        List<String> needed = command.options().stream()
                .filter(OptionSpec::required)
                .map(OptionSpec::longestName)
                .sorted()
                .toList();
        surface.state(name + " needs " + needed);
        addArguments(name, command.positionalParameters(), surface);
        command.subcommands().forEach((word, sub) -> add(name + " " + word, sub.getCommandSpec(), surface));
    }

    private static void addArguments(String name, List<PositionalParamSpec> arguments, Surface surface) {
        int fewest =
                arguments.stream().mapToInt(argument -> argument.arity().min()).sum();
        boolean isUnbounded = arguments.stream().anyMatch(PositionalParamSpec::isMultiValue);
        for (int count = fewest; count <= arguments.size(); count++) {
            surface.state(name + " takes " + count + " argument(s)");
        }
        if (isUnbounded) {
            surface.state(name + " takes any more arguments");
        }
    }
}
