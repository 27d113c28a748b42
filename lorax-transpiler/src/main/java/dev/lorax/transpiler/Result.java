package dev.lorax.transpiler;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * What came of a {@link Request}.
 *
 * @param diagnostics errors and warnings, by file and then by position
 * @param files a class for each requested source, in order, then for each that was found on demand; none if there is
 *     an error. A file that is only there to be included has none
 * @param included the other files that the result depends on, whether or not they exist
 */
public record Result(List<Diagnostic> diagnostics, List<JavaFile> files, Set<Path> included) {
    public boolean hasErrors() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }
}
