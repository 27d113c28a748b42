package dev.lorax.transpiler.front.lorax.syntax.recovery;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.*;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.CATCH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELSE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ELSE_BEFORE_IF;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ENUM;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.FINALLY;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SLASH;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.STAR;
import static dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens.NONE;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.diagnostic.Edit;
import dev.lorax.transpiler.diagnostic.Hint;
import dev.lorax.transpiler.front.SyntaxCode;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Kinds;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Lookahead;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import dev.lorax.transpiler.source.Dialect;
import dev.lorax.transpiler.source.SourceFile;

/** The wording of errors about what stands between two statements or declarations. */
final class PlacementErrors {
    private final Tokens tokens;
    private final SyntaxProblems problems;
    private final Lookahead ahead;

    PlacementErrors(Tokens tokens, SyntaxProblems problems) {
        this.tokens = tokens;
        this.problems = problems;
        this.ahead = new Lookahead(tokens);
    }

    Diagnostic atFileLevel(int here) {
        int kind = tokens.kind(here);
        if (tokens.isName(here, "package")) {
            return misplaced(here, "a `package` line must come first in its file");
        }
        if (kind == NAME && ahead.hasBody(here)) {
            return problems.error(
                            SyntaxCode.MISSING_PART,
                            tokens.span(here),
                            "the function " + quote(here) + " has no return type")
                    .with(Hint.of(
                            "write one before the name, or `void` if it returns nothing",
                            Edit.before(tokens.span(here), "void ")));
        }
        if (!Kinds.startsStatement(kind)) {
            return unexpected(here, "a declaration");
        }
        Diagnostic problem = misplaced(here, "a statement cannot stand outside a function");
        return tokens.kind(here - 1) == RIGHT_BRACE && indentation(here) > 0
                ? problem.withRelated(tokens.file(), tokens.span(here - 1), "the function before it ends here")
                : problem.withHint("a program starts in `" + (isUntyped() ? "" : "int ") + "main() { ... }`");
    }

    Diagnostic inFunction(int here) {
        if (tokens.isName(here, "private")) {
            return misplaced(here, "only a declaration at file level can be `private`");
        }
        if (tokens.isName(here, "import") || tokens.kind(here) == ENUM || ahead.isRecord(here)) {
            return misplaced(here, quote(here) + " cannot stand inside a function")
                    .withHint("move it to file level");
        }
        return misplaced(here, "a function cannot be declared inside another")
                .withHint("move it to file level"
                        + (isUntyped() ? "" : ", or store a lambda: `func<int(int)> twice = x -> 2 * x;`"));
    }

    private boolean isUntyped() {
        return tokens.dialect() == Dialect.PROPOSAL;
    }

    Diagnostic inBlock(int here) {
        if (tokens.kind(here) == CATCH || tokens.kind(here) == FINALLY) {
            return misplaced(here, "this " + quote(here) + " has no `try`");
        }
        if (tokens.kind(here) != ELSE && tokens.kind(here) != ELSE_BEFORE_IF) {
            return unexpected(here, "a statement");
        }
        boolean followsSemicolon = tokens.kind(here - 1) == SEMICOLON && tokens.kind(here - 2) == RIGHT_BRACE;
        return problems.elseWithoutIf(tokens.span(here))
                .with(
                        followsSemicolon
                                ? Hint.remove("remove the `;` before it", tokens.span(here - 1))
                                : Hint.of("an `if` takes one statement; put braces round several"));
    }

    Diagnostic unclosedBlock(int opener, int here) {
        String message = SyntaxErrors.expected("`}`", quote(here - 1));
        Diagnostic problem = problems.error(SyntaxCode.UNCLOSED_BRACKET, tokens.gapBefore(here), message);
        return problems.withOpener(problem, tokens.span(likeliestUnclosed(opener, here)));
    }

    /** A brace whose partner is indented less than itself has probably taken that of an outer one. */
    private int likeliestUnclosed(int opener, int end) {
        int suspect = opener;
        for (int token = opener + 1; token < end; token++) {
            int closer = tokens.kind(token) == LEFT_BRACE ? tokens.closer(token) : NONE;
            if (closer != NONE && tokens.startsLine(closer) && indentation(closer) < indentation(token)) {
                suspect = token;
            }
        }
        return suspect;
    }

    private int indentation(int token) {
        SourceFile file = tokens.file();
        int lineStart = file.lineSpan(file.line(tokens.start(token))).start();
        int offset = lineStart;
        while (file.text().charAt(offset) == ' ' || file.text().charAt(offset) == '\t') {
            offset++;
        }
        return offset - lineStart;
    }

    private Diagnostic misplaced(int here, String message) {
        return problems.error(SyntaxCode.MISPLACED, tokens.span(here), message);
    }

    private Diagnostic unexpected(int here, String expected) {
        if (Kinds.isCloser(tokens.kind(here))) {
            return problems.closesNothing(tokens.span(here));
        }
        boolean endsComment = tokens.kind(here) == STAR && tokens.kind(here + 1) == SLASH;
        return problems.expected(expected, tokens.span(here))
                .withHint(endsComment ? "comments do not nest: the first `*/` ends one" : null);
    }

    private String quote(int token) {
        return problems.quote(tokens.span(token));
    }
}
