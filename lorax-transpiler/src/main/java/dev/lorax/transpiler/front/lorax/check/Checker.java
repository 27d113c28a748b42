package dev.lorax.transpiler.front.lorax.check;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.lorax.check.code.CodeCheckers;
import dev.lorax.transpiler.front.lorax.check.code.FileChecker;
import dev.lorax.transpiler.front.lorax.check.scope.Driver;
import dev.lorax.transpiler.front.lorax.check.scope.FileScope;
import dev.lorax.transpiler.front.lorax.check.scope.Indexer;
import dev.lorax.transpiler.front.lorax.check.scope.Site;
import dev.lorax.transpiler.front.lorax.check.scope.UpstreamFiles;
import dev.lorax.transpiler.front.lorax.check.scope.Workspace;
import dev.lorax.transpiler.front.lorax.proposal.ProposalFile;
import dev.lorax.transpiler.front.lorax.proposal.Specialisations;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;
import dev.lorax.transpiler.source.Span;
import dev.lorax.transpiler.source.Surroundings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks files together, with all that they refer to. Only Lorax can refer to other files, so it leads the others. */
public final class Checker implements Driver {
    private final Map<Language, FrontEnd> others;
    private final Set<Path> included = new TreeSet<>();
    private final Map<Workspace, Specialisations> untyped = new HashMap<>();

    /** With the front end of each language but Lorax. */
    public Checker(Map<Language, FrontEnd> others) {
        this.others = others;
    }

    /** Gives a unit for each file, and for each that was found on demand. After an error they must not be used. */
    public List<Unit> check(
            List<SourceFile> files,
            Dialect dialect,
            Surroundings surroundings,
            Consumer<Diagnostic> diagnostics,
            @Nullable Indexer indexer) {
        try (UpstreamFiles upstream = new UpstreamFiles(surroundings.upstream(), this);
                Workspace workspace = new Workspace(dialect, surroundings, upstream, indexer)) {
            files.forEach(workspace::add);
            List<Unit> units = workspace.units();
            workspace.finish().forEach(diagnostics);

            return units;
        }
    }

    @Override
    public List<Unit> units(Workspace workspace) {
        List<Supplier<Unit>> units = new ArrayList<>();
        // Checking one file may bring in others, and an untyped one is not whole until all its callers are known.
        for (int i = 0; i < workspace.files().size(); i++) {
            FileScope file = workspace.files().get(i);
            if (file.dialect() == Dialect.PROPOSAL) {
                units.add(new ProposalFile(file, specialisations(workspace))::finish);
            } else {
                Unit unit =
                        Objects.requireNonNullElseGet(workspace.translation(file), () -> new FileChecker(file).check());
                units.add(() -> unit);
            }
            specialisations(workspace).checkAll();
        }
        return units.stream().map(Supplier::get).toList();
    }

    @Override
    public Expr call(FileScope home, Declaration.Template function, List<Expr> arguments, Site caller, Span span) {
        return specialisations(caller.workspace).call(home, function, arguments, caller, span);
    }

    private Specialisations specialisations(Workspace workspace) {
        return untyped.computeIfAbsent(workspace, key -> new Specialisations());
    }

    /** The paths that files have tried to include, here or upstream. */
    public Set<Path> included() {
        return included;
    }

    @Override
    public void noteIncluded(Path file) {
        included.add(file);
    }

    @Override
    public void check(FileScope file) {
        new FileChecker(file).check();
    }

    @Override
    public Site newSite(FileScope file) {
        return new CodeCheckers(file).site;
    }

    @Override
    public @Nullable FrontEnd frontEnd(Language language) {
        return others.get(language);
    }
}
