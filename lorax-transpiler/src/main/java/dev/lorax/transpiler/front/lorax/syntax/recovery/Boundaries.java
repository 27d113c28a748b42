package dev.lorax.transpiler.front.lorax.syntax.recovery;

import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.DOT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.ENUM;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.IMPORT;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LEFT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.LESS;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.NAME;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.PACKAGE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_BRACE;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.RIGHT_PAREN;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxLexer.SEMICOLON;
import static dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.*;
import static dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens.NONE;

import dev.lorax.transpiler.diagnostic.Diagnostic;
import dev.lorax.transpiler.front.SyntaxProblems;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.BlockContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.DeclarationContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.FunctionContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.LambdaContext;
import dev.lorax.transpiler.front.lorax.syntax.grammar.LoraxParser.TemplateContext;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Cursor;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Kinds;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Lookahead;
import dev.lorax.transpiler.front.lorax.syntax.tokens.Tokens;
import java.util.function.Supplier;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;

/** Between two statements or declarations, reports and skips whatever cannot start the next. */
public final class Boundaries {
    private final Cursor cursor;
    private final Tokens tokens;
    private final SyntaxProblems problems;
    private final Recovery recovery;
    private final SkipListener skips;
    private final Lookahead ahead;
    private final ForeignSyntax foreign;
    private final PlacementErrors errors;

    public Boundaries(Cursor cursor, Tokens tokens, SyntaxProblems problems, Recovery recovery, SkipListener skips) {
        this.cursor = cursor;
        this.tokens = tokens;
        this.problems = problems;
        this.recovery = recovery;
        this.skips = skips;
        this.ahead = new Lookahead(tokens);
        this.foreign = new ForeignSyntax(tokens, problems);
        this.errors = new PlacementErrors(tokens, problems);
    }

    public void betweenDeclarations() {
        while (cursor.LA(1) != EOF) {
            skipModifiers();
            int here = cursor.index();
            if (tokens.kind(here) == SEMICOLON) {
                cursor.consume();
            } else if (startsDeclaration(here)) {
                relabelHeading(here);
                return;
            } else {
                Diagnostic known = foreign.statement(here);
                recovery.reportAfresh(() -> known != null ? known : errors.atFileLevel(here));
                cursor.seek(nextDeclaration(here));
                skips.skippedDeclaration(here, cursor.index() - 1);
            }
        }
    }

    private void relabelHeading(int here) {
        if (ahead.isTemplate(here)) {
            return;
        } else if (tokens.isName(here, "import")) {
            tokens.relabel(here, IMPORT);
        } else if (tokens.isName(here, "package")) {
            tokens.relabel(here, PACKAGE);
        }
    }

    private boolean startsDeclaration(int token) {
        if (ahead.isTemplate(token)) {
            return true;
        } else if (tokens.kind(token) == PACKAGE || tokens.isName(token, "package")) {
            return token == tokens.first();
        }
        return tokens.kind(token) == IMPORT
                || tokens.kind(token) == ENUM
                || tokens.isName(token, "import")
                || (tokens.isName(token, "private") && foreign.statement(token) == null)
                || (tokens.kind(token) == LESS && tokens.kind(token + 1) == NAME)
                || (foreign.statement(token) == null && (ahead.isDeclaration(token) || isFunction(token)));
    }

    private boolean isFunction(int token) {
        return ahead.isTemplate(token) || (!ahead.isCreation(token) && ahead.functionName(token) != NONE);
    }

    /** An indented stretch is the rest of a function that was closed too early, so its variables are skipped too. */
    private int nextDeclaration(int from) {
        boolean isIndented = !tokens.isAtMargin(from) && tokens.startsLine(from);
        int token = tokens.after(from);
        while (token < tokens.size()) {
            int previous = tokens.kind(token - 1);
            boolean mayStart = tokens.startsLine(token) || previous == SEMICOLON || previous == RIGHT_BRACE;
            if (mayStart
                    && startsDeclaration(token)
                    && !(isIndented && !tokens.isAtMargin(token) && !isFunction(token))) {
                break;
            }
            token = tokens.after(token);
        }
        return token;
    }

    public void betweenStatements(ParserRuleContext block, Parser parser) {
        while (cursor.LA(1) != EOF && cursor.LA(1) != RIGHT_BRACE) {
            skipModifiers();
            int here = cursor.index();
            Diagnostic known = foreign.statement(here);
            if (known != null) {
                skipStatement(block, () -> known);
            } else if (seemsOutside(block, here) && isLeftOpen(block)) {
                reportUnclosed(block);
                throw Recovery.abandonRule(parser);
            } else if (startsFileLevel(here)) {
                skipStatement(block, () -> errors.inFunction(here));
            } else if (!Kinds.startsStatement(tokens.kind(here))) {
                skipStatement(block, () -> errors.inBlock(here));
            } else {
                return;
            }
        }
        if (cursor.LA(1) == EOF) {
            reportUnclosed(block);
        }
    }

    private void reportUnclosed(ParserRuleContext block) {
        if (block.getToken(LEFT_BRACE, 0) != null) {
            recovery.reportAfresh(() -> errors.unclosedBlock(block.start.getTokenIndex(), cursor.index()));
        } else {
            recovery.keepQuiet();
        }
    }

    private boolean seemsOutside(ParserRuleContext block, int token) {
        if (tokens.kind(token) == RIGHT_PAREN) {
            return block.getParent() instanceof LambdaContext;
        }
        boolean isOutdented = tokens.isAtMargin(token) && !tokens.isAtMargin(block.start.getTokenIndex() + 1);
        return (isOutdented && ahead.isDeclaration(token)) || startsFileLevel(token);
    }

    /** Whether a function, a record or an import starts here, and cannot be read as a statement. */
    private boolean startsFileLevel(int token) {
        int start = tokens.isName(token, "private") ? token + 1 : token;
        if (tokens.kind(start) == ENUM
                || (start > token && ahead.isDeclaration(start))
                || (ahead.isRecord(start) && tokens.kind(start + 1) == NAME)) {
            return true;
        }
        if (tokens.isName(start, "import") && tokens.kind(start + 1) == NAME && tokens.kind(start + 2) == DOT) {
            return true;
        }
        int name = Kinds.isStatementWord(tokens.kind(start + 1)) || ahead.isCreation(start)
                ? NONE
                : ahead.functionName(start);
        return (tokens.kind(name) == NAME && ahead.hasBody(name)) || (ahead.isTemplate(start) && ahead.hasBody(start));
    }

    /** Braces pair up from the inside, so when one is missing it is the function's that has no partner. */
    private boolean isLeftOpen(ParserRuleContext block) {
        ParserRuleContext outermost = block;
        while (!(outermost.getParent() instanceof DeclarationContext)
                && !(outermost.getParent() instanceof FunctionContext)
                && !(outermost.getParent() instanceof TemplateContext)) {
            outermost = outermost.getParent();
        }
        return tokens.closer((outermost instanceof BlockContext ? outermost : block).start.getTokenIndex()) == NONE;
    }

    private void skipStatement(ParserRuleContext block, Supplier<Diagnostic> problem) {
        int first = cursor.index();
        recovery.reportAfresh(problem);
        recovery.skipStatement();
        skips.skippedStatement(block, first, cursor.index() - 1);
    }

    /** Passes Java's and C's words before a declaration, which is then read as usual. */
    private void skipModifiers() {
        int first = cursor.index();
        int token = first;
        while (foreign.isModifier(token)) {
            token++;
        }
        if (token > first && (ahead.isDeclaration(token) || isFunction(token) || tokens.kind(token) == ENUM)) {
            problems.report(foreign.modifiers(first, token - 1));
            cursor.seek(token);
        }
    }
}
