package dev.lorax.transpiler.front.lorax.check;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.lorax.check.code.Body;
import dev.lorax.transpiler.front.lorax.check.code.FileChecker;
import dev.lorax.transpiler.front.lorax.check.scope.Indexer;
import dev.lorax.transpiler.front.lorax.check.scope.UpstreamFiles;
import dev.lorax.transpiler.front.lorax.check.scope.Workspace;
import dev.lorax.transpiler.front.lorax.syntax.FileSyntax;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.Surroundings;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks files together, with all that they refer to. */
public final class Checker {
    private Checker() {}

    /** Gives a unit for each file, and for each that was found on demand. After an error they must not be used. */
    public static List<Unit> check(
            List<FileSyntax> files,
            Dialect dialect,
            Surroundings surroundings,
            Consumer<Diagnostic> diagnostics,
            @Nullable Indexer indexer) {
        try (UpstreamFiles upstream = new UpstreamFiles(surroundings.upstream(), Body::siteIn);
                Workspace workspace = new Workspace(dialect, surroundings, upstream, indexer)) {
            files.forEach(workspace::add);
            List<Unit> units = new ArrayList<>();
            // Checking one file may bring in others.
            for (int i = 0; i < workspace.files().size(); i++) {
                units.add(new FileChecker(workspace.files().get(i)).check());
            }
            workspace.finish().forEach(diagnostics);
            return units;
        }
    }
}
