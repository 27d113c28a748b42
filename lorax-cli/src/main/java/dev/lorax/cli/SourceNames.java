package dev.lorax.cli;

import java.nio.file.Path;

/** All that the command knows of how source files are named. */
final class SourceNames {
    static final String EXTENSION = ".lrx";

    /** What a program on standard input is called, in messages and for its class. */
    static final String STANDARD_INPUT = "stdin" + EXTENSION;

    private SourceNames() {}

    static boolean isStandardInput(Path argument) {
        return argument.toString().equals("-");
    }

    /** Whether the transpiler takes a file of this name or path. */
    static boolean isTranspiled(String name) {
        return name.endsWith(EXTENSION);
    }

    /** Whether the transpiler or javac does. */
    static boolean isSource(String name) {
        return isTranspiled(name) || name.endsWith(".java");
    }

    static String withoutExtension(String name) {
        return isTranspiled(name) ? name.substring(0, name.lastIndexOf('.')) : name;
    }
}
