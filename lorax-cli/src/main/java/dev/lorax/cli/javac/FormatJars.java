package dev.lorax.cli.javac;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;

/** The module {@code lorax-formats} and its libraries, which every program that the command runs may use. */
public final class FormatJars {
    /** Only named, so that a command that does not use them loads none of their code. */
    private static final List<String> ONE_CLASS_OF_EACH = List.of(
            "dev.lorax.formats.FormatException",
            "com.fasterxml.jackson.core.Versioned",
            "de.siegmar.fastcsv.reader.CsvParseException");

    private static final List<String> PACKAGES =
            List.of("dev/lorax/formats/", "com/fasterxml/jackson/core/", "de/siegmar/fastcsv/");

    private FormatJars() {}

    public static List<Path> paths() {
        return ONE_CLASS_OF_EACH.stream().map(FormatJars::jarOf).toList();
    }

    private static Path jarOf(String className) {
        try {
            return RuntimeJar.of(Class.forName(className, false, FormatJars.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException("the command was packed without " + className, e);
        }
    }

    /** Whether a class file refers to any of them. */
    public static boolean areUsedBy(byte[] classFile) {
        String constants = new String(classFile, StandardCharsets.ISO_8859_1);
        return PACKAGES.stream().anyMatch(constants::contains);
    }
}
