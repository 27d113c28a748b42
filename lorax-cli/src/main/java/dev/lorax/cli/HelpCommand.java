package dev.lorax.cli;

import dev.lorax.cli.io.Failure;
import java.util.Iterator;
import java.util.Objects;
import java.util.stream.Stream;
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

    @Parameters(
            arity = "0..1",
            paramLabel = "COMMAND",
            completionCandidates = Commands.class,
            description = "The command to explain.")
    private @Nullable String name;

    /** For the shell's completion. */
    static final class Commands implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(Main.class.getAnnotation(Command.class).subcommands())
                    .map(command -> command.getAnnotation(Command.class).name())
                    .iterator();
        }
    }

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
