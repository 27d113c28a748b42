package dev.lorax.lsp.analysis;

import dev.lorax.lsp.project.Certainty;
import dev.lorax.lsp.project.LoraxFiles;
import dev.lorax.transpiler.diagnostic.Code;
import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.CheckCode;
import dev.lorax.transpiler.front.lorax.syntax.parser.Parser;
import dev.lorax.transpiler.source.Dialect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Keeps back the diagnostics that may only be due to what the server does not know of a build. */
public final class ReliableDiagnostics {
    private static final Set<Code> OF_CLASS_PATH = Set.of(
            CheckCode.UNKNOWN_NAME,
            CheckCode.UNKNOWN_TYPE,
            CheckCode.UNKNOWN_MEMBER,
            CheckCode.UNUSABLE_JAVA,
            CheckCode.JAVA_SOURCE_ERROR);
    private static final Set<Code> OF_FOLDERS = Set.of(CheckCode.WRONG_PACKAGE, CheckCode.CLASS_CLASH);

    private ReliableDiagnostics() {}

    /** None for the other languages, whose errors come all at once. */
    public static List<Diagnostic> ofSyntax(Path path, Analyzer analyzer) {
        List<Diagnostic> errors = new ArrayList<>();
        if (LoraxFiles.isLorax(path)) {
            Parser.parse(analyzer.read(path), analyzer.dialectOf(path), errors::add);
        }
        return errors;
    }

    public static List<Diagnostic> of(CheckedFile checked, Certainty certainty, Analyzer analyzer) {
        if (certainty == Certainty.SURE) {
            return checked.diagnostics();
        } else if (checked.lacksClasses()) {
            // A class with an unknown supertype can be at the bottom of any error of type.
            return ofSyntax(checked.path(), analyzer);
        }
        List<Diagnostic> holding = new ArrayList<>(checked.diagnostics());
        holding.removeIf(found -> OF_CLASS_PATH.contains(found.code()));
        if (certainty == Certainty.GUESSED) {
            holding.removeIf(found -> OF_FOLDERS.contains(found.code()));
            for (Dialect dialect : alternatives(analyzer.dialectOf(checked.path()))) {
                if (!holding.isEmpty()) {
                    List<Diagnostic> others =
                            analyzer.checkAs(checked.path(), dialect).diagnostics();
                    holding.removeIf(found -> others.stream().noneMatch(other -> isSame(found, other)));
                }
            }
        }
        return holding;
    }

    /** The other dialects that a text could be in. One with types is not mistaken for one without. */
    private static List<Dialect> alternatives(Dialect assumed) {
        return Stream.of(Dialect.values())
                .filter(other -> other != assumed && other != Dialect.PROPOSAL && assumed != Dialect.PROPOSAL)
                .toList();
    }

    private static boolean isSame(Diagnostic one, Diagnostic other) {
        return one.code().equals(other.code()) && one.span().equals(other.span());
    }
}
