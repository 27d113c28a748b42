package dev.lorax.tests.random.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.DiagnosticRenderer;
import dev.lorax.transpiler.front.SourceDecoder;
import dev.lorax.transpiler.front.lorax.syntax.parser.Parser;
import java.util.ArrayList;
import java.util.List;

/** For Jazzer: any bytes can be decoded and parsed, and their diagnostics shown, with no exception. */
public final class SourceTarget {
    private SourceTarget() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        SourceDecoder.Decoded decoded = SourceDecoder.decode("fuzz.lrx", null, bytes, UTF_8);
        List<Diagnostic> diagnostics = new ArrayList<>(decoded.problems());
        if (diagnostics.isEmpty()) {
            Parser.parse(decoded.file(), diagnostics::add);
        }
        for (Diagnostic diagnostic : diagnostics) {
            DiagnosticRenderer.terminal(diagnostic, true);
            DiagnosticRenderer.maven(diagnostic);
        }
    }
}
