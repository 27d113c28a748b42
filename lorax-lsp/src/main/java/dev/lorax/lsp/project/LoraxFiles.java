package dev.lorax.lsp.project;

import dev.lorax.transpiler.front.Language;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which files are the server's to check: those of Lorax and of its relatives. */
public final class LoraxFiles {
    /** Their names, as alternatives in a pattern for an editor to watch. */
    public static final String GLOB = Stream.of(Language.values())
            .map(language -> "*" + language.extension())
            .collect(Collectors.joining(","));

    private LoraxFiles() {}

    public static boolean includes(Path file) {
        return Language.ofFile(file.toString()) != null;
    }

    /** Not so for a file that is only there to be included. */
    public static boolean becomesClass(Path file) {
        return includes(file) && !Language.isFragment(String.valueOf(file.getFileName()));
    }

    /** Whether a file is in Lorax itself. Only such a file uses others, and only its names are indexed. */
    public static boolean isLorax(Path file) {
        return !includes(file) || Language.ofFile(file.toString()) == Language.LORAX;
    }

    /** The simple name of the class of a source in any language, or in Java. */
    public static String className(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.endsWith(".java") ? name.replaceFirst("\\.java$", "") : Language.className(name);
    }

    /** That name, and the one that the file has behind its links. */
    public static Set<String> classNames(Path file) {
        return Set.copyOf(List.of(className(file), className(Links.real(file))));
    }

    /** The name of a text that is no file. It is in Lorax, unless what the editor calls it says otherwise. */
    public static String untitled(String title) {
        Language language = Language.ofFile(title);
        return "untitled" + (language == null ? Language.LORAX : language).extension();
    }
}
