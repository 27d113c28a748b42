package dev.lorax.cli.source;

import dev.lorax.transpiler.front.Language;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** All that the command knows of how source files are named. */
public final class SourceNames {
    /** What a program on standard input is called, in messages and for its class. */
    static final String STANDARD_INPUT = "stdin" + Language.LORAX.extension();

    private SourceNames() {}

    /** As in {@code .lrx, .tpp or .gt}. */
    static String extensions() {
        return Stream.of(Language.values())
                .map(Language::extension)
                .collect(Collectors.joining(", "))
                .replaceFirst(",( [^,]*)$", " or$1");
    }

    public static boolean isStandardInput(Path argument) {
        return argument.toString().equals("-");
    }

    /** Whether the transpiler takes a file of this name or path. */
    public static boolean isTranspiled(String name) {
        return Language.ofFile(name) != null;
    }

    /** Whether the transpiler or javac does. */
    public static boolean isSource(String name) {
        return isTranspiled(name) || name.endsWith(".java");
    }

    public static String withoutExtension(String name) {
        return isTranspiled(name) ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
