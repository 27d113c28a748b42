package dev.lorax.transpiler;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.index.Index;
import java.util.List;

/** What an editor needs to know about a {@link Request}. The index is there even if the files have errors. */
public record Analysis(List<Diagnostic> diagnostics, Index index) {}
