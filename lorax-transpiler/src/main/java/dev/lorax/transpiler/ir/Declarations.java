package dev.lorax.transpiler.ir;

import java.util.List;
import java.util.regex.Pattern;

/**
 * What other files may use of a class, as Lorax text with qualified names and empty bodies. The class carries it, for
 * those that never see its source.
 *
 * @param hasNewerTypes whether the lines mention a kind of type that format 1 lacks
 */
public record Declarations(List<String> lines, boolean hasNewerTypes) {
    public Declarations(List<String> lines) {
        this(lines, false);
    }

    /** The latest format of the declarations and the line table. */
    public static final int NEWEST_VERSION = 2;

    /** Starts and ends a name that Lorax could not declare by itself, as in {@code `twice=twice$2`} or {@code <`K=Comparable`>}. */
    public static final char QUOTE = '`';

    private static final Pattern NEWER_WORDS = Pattern.compile("(private )?enum \\S+ \\{|final \\S+ .*\\S;");

    /** The oldest format that can say these lines, so that a class opens in every Lorax that could read it. */
    public int version() {
        return hasNewerTypes
                        || lines.stream()
                                .anyMatch(line -> line.indexOf(QUOTE) >= 0
                                        || NEWER_WORDS.matcher(line).lookingAt())
                ? 2
                : 1;
    }
}
