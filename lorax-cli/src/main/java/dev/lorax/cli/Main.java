package dev.lorax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.cli.io.Failure;
import dev.lorax.cli.show.InputFormat;
import dev.lorax.cli.show.OutputFormat;
import dev.lorax.cli.source.SourceNames;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the command line, runs a subcommand, and turns whatever goes wrong into a message and a status. */
@Command(
        name = "lorax",
        description = "Compiles and runs Lorax, a small language whose native data type is the tree.",
        synopsisSubcommandLabel = "COMMAND",
        versionProvider = Main.Version.class,
        subcommands = {
            RunCommand.class,
            CheckCommand.class,
            TranspileCommand.class,
            JarCommand.class,
            ShowCommand.class,
            LspCommand.class,
            ClasspathCommand.class,
            HelpCommand.class
        })
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    public static void main(String[] args) {
        System.setOut(new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8));
        System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        System.exit(execute(args));
    }

    /** Runs a command on the current standard streams and gives its exit status. */
    static int execute(String... args) {
        try {
            return commandLine().execute(args);
        } catch (Error error) {
            return report(error);
        }
    }

    private static CommandLine commandLine() {
        CommandLine lorax = new CommandLine(new Main())
                .setExpandAtFiles(false)
                .setOverwrittenOptionsAllowed(true)
                .registerConverter(InputFormat.class, word -> oneOf(InputFormat.values(), word))
                .registerConverter(OutputFormat.class, word -> oneOf(OutputFormat.values(), word))
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                .setOut(new PrintWriter(System.out, true, UTF_8))
                .setErr(new PrintWriter(System.err, true, UTF_8))
                .setParameterExceptionHandler(Main::reportUsage)
                .setExecutionExceptionHandler((problem, command, parsed) -> report(problem));
        // Whatever follows the file belongs to the program.
        Objects.requireNonNull(lorax.getSubcommands().get("run")).setStopAtPositional(true);
        return lorax;
    }

    private static <E> E oneOf(E[] choices, String word) {
        return Stream.of(choices)
                .filter(choice -> choice.toString().equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new CommandLine.TypeConversionException("`" + word + "` is not one of "
                        + Stream.of(choices).map(Object::toString).collect(Collectors.joining(", "))));
    }

    private static int reportUsage(ParameterException mistake, String[] args) {
        CommandLine command = mistake.getCommandLine();
        PrintWriter err = command.getErr();
        if (args.length == 0) {
            command.usage(err);
            return Failure.USAGE;
        }
        err.println("lorax: " + mistake.getMessage());
        if (command.getParent() == null && SourceNames.isTranspiled(args[0])) {
            err.println("Did you mean: lorax run " + args[0] + "?");
        } else {
            UnmatchedArgumentException.printSuggestions(mistake, err);
        }
        err.println("See `" + command.getCommandSpec().qualifiedName() + " --help`.");
        return Failure.USAGE;
    }

    private static int report(Throwable problem) {
        Failure failure = Failure.from(problem);
        if (failure.getMessage() != null) {
            System.err.println("lorax: " + failure.getMessage());
        }
        return failure.status();
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"lorax " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
