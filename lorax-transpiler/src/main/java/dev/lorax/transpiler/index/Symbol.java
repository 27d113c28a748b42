package dev.lorax.transpiler.index;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Something that a name can mean. Two symbols with the same {@link InLorax} home are the same thing.
 *
 * @param detail its declaration in one line, such as {@code tree<int>(2) t} or {@code int add(int a, int b)}
 * @param home null for the library's functions, and for a candidate that is known only by its name
 */
public record Symbol(
        Kind kind, String name, String detail, @Nullable Home home) {
    public enum Kind {
        LOCAL,
        GLOBAL,
        FUNCTION,
        RECORD,
        ENUM,
        CASE,
        FIELD,
        TYPE_PARAMETER,
        FILE,
        LIBRARY_FUNCTION,
        JAVA_CLASS,
        JAVA_METHOD,
        JAVA_FIELD
    }

    /** Where a symbol is declared. */
    public sealed interface Home {}

    /** A name in a Lorax file. For a compiled library, the file is only the text of its declarations. */
    public record InLorax(SourceFile file, Span name) implements Home {}

    /**
     * A Java class, or a member of it.
     *
     * @param nestedName the class's name within its package, such as {@code Map.Entry}
     * @param member the name of a field or a method, {@code <init>} for a constructor, or null for the class itself
     * @param parameters the types of a method's parameters, as Java writes them without packages
     */
    public record InJava(
            String packageName, String nestedName, @Nullable String member, List<String> parameters) implements Home {}
}
