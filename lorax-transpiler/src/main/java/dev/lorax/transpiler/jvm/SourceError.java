package dev.lorax.transpiler.jvm;

import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import java.io.IOException;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * What {@code javac} found wrong in a Java source while it read the signatures.
 *
 * @param isUnknownName whether it is only a name that cannot be found, as one that is yet to be generated would be
 */
public record SourceError(SourceFile file, Span span, String message, boolean isUnknownName) {
    /** Null if the file can no longer be read. */
    static @Nullable SourceError of(javax.tools.Diagnostic<? extends JavaFileObject> error) {
        try {
            String text = error.getSource().getCharContent(true).toString();
            SourceFile file = new SourceFile(error.getSource().getName(), null, text);
            String before = text.substring(0, (int) Math.max(0, Math.min(error.getPosition(), text.length())));
            int place = new SourceFile("", null, before).text().length();
            String message = error.getMessage(Locale.ROOT)
                    .lines()
                    .filter(line -> !line.strip().startsWith("location:"))
                    .map(line -> line.strip().replaceFirst("^symbol:\\s*", ""))
                    .collect(Collectors.joining(": "));
            return new SourceError(file, Span.at(place), message, isUnknownName(error.getCode()));
        } catch (IOException gone) {
            return null;
        }
    }

    private static boolean isUnknownName(String code) {
        return Stream.of("cant.resolve", "doesnt.exist", "import.static", "static.imp")
                .anyMatch(code::contains);
    }
}
