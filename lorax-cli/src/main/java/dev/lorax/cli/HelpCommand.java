package dev.lorax.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "help", description = "Show this help, or a command's.")
@SuppressWarnings("NullAway.Init") // picocli sets the spec.
final class HelpCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
    private @Nullable String name;

    @Override
    public void run() {
        CommandLine lorax = Objects.requireNonNull(spec.commandLine().getParent());
        CommandLine topic = name == null ? lorax : lorax.getSubcommands().get(name);
        if (topic == null) {
            throw Failure.usage("unknown command `" + name + "`; the commands are "
                    + lorax.getSubcommands().keySet());
        }
        topic.usage(lorax.getOut());
    }
}
