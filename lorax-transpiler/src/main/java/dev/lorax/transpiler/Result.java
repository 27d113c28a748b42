package dev.lorax.transpiler;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import java.util.List;

/**
 * What came of a {@link Request}.
 *
 * @param diagnostics errors and warnings, by file and then by position
 * @param files a class for each requested source, in order, then for each that was found on demand; none if there is
 *     an error
 */
public record Result(List<Diagnostic> diagnostics, List<JavaFile> files) {
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
