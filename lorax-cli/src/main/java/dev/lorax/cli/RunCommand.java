package dev.lorax.cli;

import dev.lorax.runtime.Launcher;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Compile a program in memory and run it.")
final class RunCommand implements Callable<Integer> {
    @Mixin
    private SourceOptions options = new SourceOptions();

    @Parameters(
            index = "0",
            paramLabel = "FILE",
            description = "A program in the language that its extension names, or - for Lorax on standard input.")
    private Path file = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ARG", description = "Given to the program untouched.")
    private List<String> arguments = new ArrayList<>();

    @Override
    public Integer call() {
        Compilation.Program program = Compilation.program(options, List.of(file));
        return Launcher.run(program.classes().loader(program.classPath()), program.mainClass(), arguments);
    }
}
