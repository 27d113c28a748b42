package dev.lorax.transpiler.front.lorax.check.scope;

import dev.lorax.transpiler.front.FrontEnd;
import dev.lorax.transpiler.front.Language;
import dev.lorax.transpiler.front.lorax.syntax.Declaration;
import dev.lorax.transpiler.ir.Expr;
import dev.lorax.transpiler.ir.Unit;
import dev.lorax.transpiler.source.Span;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a workspace needs of the packages that depend on it: the checkers of code, and the other front ends. */
public interface Driver {
    /** A new place to check one declaration of a file. */
    Site newSite(FileScope file);

    /** A call of a function that was written without types. */
    Expr call(FileScope home, Declaration.Template function, List<Expr> arguments, Site caller, Span span);

    /** Checks one file, for what that shows of it. */
    void check(FileScope file);

    /** Checks all the files of a workspace, and gives a unit for each, in order. */
    List<Unit> units(Workspace workspace);

    /** Is told of each path that a file has tried to include. */
    void noteIncluded(Path file);

    /** Null for Lorax itself. */
    @Nullable
    FrontEnd frontEnd(Language language);
}
